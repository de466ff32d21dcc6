/**
 * The tools that every part of the emitter writes with: names, members, comments and nests of
 * loops.
 */
@NullMarked
package dev.pathsmith.processor.emit.code;

import org.jspecify.annotations.NullMarked;
