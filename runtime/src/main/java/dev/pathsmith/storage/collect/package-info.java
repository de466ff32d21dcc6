/** Collections of primitives that the storage classes are made of. */
@NullMarked
package dev.pathsmith.storage.collect;

import org.jspecify.annotations.NullMarked;
