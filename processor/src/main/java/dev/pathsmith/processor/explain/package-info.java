/** Says what a plan does, for people. It runs beside the emitter and is not needed by it. */
@NullMarked
package dev.pathsmith.processor.explain;

import org.jspecify.annotations.NullMarked;
