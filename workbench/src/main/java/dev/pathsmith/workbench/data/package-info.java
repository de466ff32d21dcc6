/** The graphs that can be queried, and the names that occur in them. */
@NullMarked
package dev.pathsmith.workbench.data;

import org.jspecify.annotations.NullMarked;
