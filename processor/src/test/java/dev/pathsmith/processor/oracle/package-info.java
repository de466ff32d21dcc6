/**
 * A slow and plain evaluator of the query language, which shares only the parser with the compiler.
 */
@NullMarked
package dev.pathsmith.processor.oracle;

import org.jspecify.annotations.NullMarked;
