/** Immutable adjacency in arrays, and the indexes over it. */
@NullMarked
package dev.pathsmith.storage.rows;

import org.jspecify.annotations.NullMarked;
