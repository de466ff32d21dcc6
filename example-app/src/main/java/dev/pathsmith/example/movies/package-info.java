/** The figures of the 2002 QGRAPH paper, on a small made-up graph of films. */
@NullMarked
package dev.pathsmith.example.movies;

import org.jspecify.annotations.NullMarked;
