/**
 * An automaton as the searches see it: the moves that lead on from a node in a state. Not for
 * users.
 */
@NullMarked
package dev.pathsmith.engine.step;

import org.jspecify.annotations.NullMarked;
