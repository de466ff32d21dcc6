/**
 * Turns a checked query into operators: what is bound when, which way each search runs, and by
 * which algorithm. The entry point is {@link dev.pathsmith.processor.plan.Planner}.
 */
@NullMarked
package dev.pathsmith.processor.plan;

import org.jspecify.annotations.NullMarked;
