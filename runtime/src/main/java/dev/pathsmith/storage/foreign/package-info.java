/** Indexes over a user's own implementation of Graph. */
@NullMarked
package dev.pathsmith.storage.foreign;

import org.jspecify.annotations.NullMarked;
