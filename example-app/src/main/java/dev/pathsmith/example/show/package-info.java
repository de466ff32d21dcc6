/** Loads any graph file and says what is in it. */
@NullMarked
package dev.pathsmith.example.show;

import org.jspecify.annotations.NullMarked;
