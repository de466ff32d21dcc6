/** A command-line program over real data, written as a user of Pathsmith would write it. */
@NullMarked
package dev.pathsmith.example;

import org.jspecify.annotations.NullMarked;
