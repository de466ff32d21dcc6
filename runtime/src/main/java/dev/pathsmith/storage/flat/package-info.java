/** The graph in arrays that stands behind a MemoryGraph, and how it is loaded. */
@NullMarked
package dev.pathsmith.storage.flat;

import org.jspecify.annotations.NullMarked;
