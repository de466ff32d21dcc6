/** The search for the ends of a path, where the path itself does not matter. Not for users. */
@NullMarked
package dev.pathsmith.engine.reach;

import org.jspecify.annotations.NullMarked;
