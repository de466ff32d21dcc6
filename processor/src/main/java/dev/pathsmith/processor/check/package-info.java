/**
 * Resolves and types a query against its method and the schema, or rejects it. The entry point is
 * {@link dev.pathsmith.processor.check.Checker}.
 */
@NullMarked
package dev.pathsmith.processor.check;

import org.jspecify.annotations.NullMarked;
