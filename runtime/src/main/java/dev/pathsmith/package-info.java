/** What users of Pathsmith write against: the annotations, graphs, results and limits. */
@NullMarked
package dev.pathsmith;

import org.jspecify.annotations.NullMarked;
