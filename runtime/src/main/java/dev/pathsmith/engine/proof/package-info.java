/** Facts about a whole graph that spare a query some work, and their checks. Not for users. */
@NullMarked
package dev.pathsmith.engine.proof;

import org.jspecify.annotations.NullMarked;
