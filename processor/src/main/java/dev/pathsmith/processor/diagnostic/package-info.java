/** Errors and warnings as values, and the one class that prints them. */
@NullMarked
package dev.pathsmith.processor.diagnostic;

import org.jspecify.annotations.NullMarked;
