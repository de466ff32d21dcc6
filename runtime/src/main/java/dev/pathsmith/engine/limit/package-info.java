/** Enforces a call's limits on time and rows, and notices interrupts. Not for users. */
@NullMarked
package dev.pathsmith.engine.limit;

import org.jspecify.annotations.NullMarked;
