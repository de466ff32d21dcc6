/** Writes automata as code: a block for each state, or past a size a packed table. */
@NullMarked
package dev.pathsmith.processor.emit.search;

import org.jspecify.annotations.NullMarked;
