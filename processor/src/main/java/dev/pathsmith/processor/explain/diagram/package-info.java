/** Queries and automata as shapes and arrows, before anything has a place. */
@NullMarked
package dev.pathsmith.processor.explain.diagram;

import org.jspecify.annotations.NullMarked;
