/**
 * Cursors for the loops of a pattern: over candidate nodes, over edges, and over the common
 * neighbours of several nodes. Not for users.
 */
@NullMarked
package dev.pathsmith.engine.join;

import org.jspecify.annotations.NullMarked;
