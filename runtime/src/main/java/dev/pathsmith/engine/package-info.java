/**
 * What generated code calls. Not for users: this package and those beneath it may change in any
 * release, guarded by the engine's version.
 */
@NullMarked
package dev.pathsmith.engine;

import org.jspecify.annotations.NullMarked;
