/** Turns ids and values into what a method returns. Not for users. */
@NullMarked
package dev.pathsmith.engine.result;

import org.jspecify.annotations.NullMarked;
