/**
 * Translates a query to stratified Datalog, as Cruz, Mendelzon and Wood (1987) and Wood (1990) do,
 * in gringo's syntax.
 */
@NullMarked
package dev.pathsmith.processor.explain.datalog;

import org.jspecify.annotations.NullMarked;
