/** Properties in typed, immutable columns. */
@NullMarked
package dev.pathsmith.storage.column;

import org.jspecify.annotations.NullMarked;
