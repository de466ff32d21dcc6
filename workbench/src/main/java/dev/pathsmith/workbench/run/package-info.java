/** Runs a compiled query within limits, and holds its answer. */
@NullMarked
package dev.pathsmith.workbench.run;

import org.jspecify.annotations.NullMarked;
