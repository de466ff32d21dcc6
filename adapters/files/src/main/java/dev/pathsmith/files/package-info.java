/** Reads any file that an adapter supports, telling the format from the content. */
@NullMarked
package dev.pathsmith.files;

import org.jspecify.annotations.NullMarked;
