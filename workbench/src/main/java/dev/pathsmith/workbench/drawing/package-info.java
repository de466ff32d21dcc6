/** Turns a query's text into the figure that the page draws. */
@NullMarked
package dev.pathsmith.workbench.drawing;

import org.jspecify.annotations.NullMarked;
