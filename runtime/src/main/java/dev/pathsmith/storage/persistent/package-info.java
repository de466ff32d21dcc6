/** Collections whose changed versions share memory with the old ones, which stay as they were. */
@NullMarked
package dev.pathsmith.storage.persistent;

import org.jspecify.annotations.NullMarked;
