/**
 * The checked query: names resolved to variables, expressions typed, and shorthand spelled out. The
 * check stage makes it, and every later stage reads it.
 */
@NullMarked
package dev.pathsmith.processor.model;

import org.jspecify.annotations.NullMarked;
