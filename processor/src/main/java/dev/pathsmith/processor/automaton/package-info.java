/**
 * Turns a path expression into a minimal automaton over disjoint classes of steps, and says how
 * hard its simple paths are. The entry point is {@link dev.pathsmith.processor.automaton.Automata}.
 */
@NullMarked
package dev.pathsmith.processor.automaton;

import org.jspecify.annotations.NullMarked;
