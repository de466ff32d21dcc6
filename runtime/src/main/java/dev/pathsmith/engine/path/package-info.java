/**
 * The searches whose paths matter: selectors, and the modes that forbid a repeated node or edge.
 * Not for users.
 */
@NullMarked
package dev.pathsmith.engine.path;

import org.jspecify.annotations.NullMarked;
