/**
 * The annotation processor. It is a pipeline, with a package for each stage: {@code syntax}, {@code
 * repository}, {@code check}, {@code automaton}, {@code plan}, {@code emit} and {@code explain}.
 */
@NullMarked
package dev.pathsmith.processor;

import org.jspecify.annotations.NullMarked;
