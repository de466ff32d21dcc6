/**
 * Writes how rows become the method's result: one class for each kind of container, and the mapping
 * of a row apart from them.
 */
@NullMarked
package dev.pathsmith.processor.emit.result;

import org.jspecify.annotations.NullMarked;
