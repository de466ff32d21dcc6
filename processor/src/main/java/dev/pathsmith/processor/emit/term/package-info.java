/** Writes terms as Java expressions, on primitives where their types allow. */
@NullMarked
package dev.pathsmith.processor.emit.term;

import org.jspecify.annotations.NullMarked;
