/**
 * Writes plans as JavaPoet classes. The entry point is {@link
 * dev.pathsmith.processor.emit.Emitter}.
 */
@NullMarked
package dev.pathsmith.processor.emit;

import org.jspecify.annotations.NullMarked;
