/** Lays out the drawings of the explain pages with the Eclipse Layout Kernel. */
@NullMarked
package dev.pathsmith.elk;

import org.jspecify.annotations.NullMarked;
