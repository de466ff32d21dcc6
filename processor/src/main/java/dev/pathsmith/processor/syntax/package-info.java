/**
 * Turns a query's text into a tree whose nodes know their spans. The entry point is {@link
 * dev.pathsmith.processor.syntax.Parser}.
 */
@NullMarked
package dev.pathsmith.processor.syntax;

import org.jspecify.annotations.NullMarked;
