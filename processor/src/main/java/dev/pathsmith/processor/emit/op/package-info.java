/** Writes the operators of a plan, each as the loop or test around those that follow it. */
@NullMarked
package dev.pathsmith.processor.emit.op;

import org.jspecify.annotations.NullMarked;
