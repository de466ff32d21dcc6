/** What the commands share: where answers and notes go, and how bad input is reported. */
@NullMarked
package dev.pathsmith.example.console;

import org.jspecify.annotations.NullMarked;
