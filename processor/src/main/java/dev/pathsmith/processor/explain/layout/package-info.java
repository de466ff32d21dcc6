/**
 * What a layout engine on the processor path is asked, and what it answers: sizes and places, and
 * nothing of queries.
 */
@NullMarked
package dev.pathsmith.processor.explain.layout;

import org.jspecify.annotations.NullMarked;
