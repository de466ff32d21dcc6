/** What every kind of stored graph shares. The subpackages hold the kinds. */
@NullMarked
package dev.pathsmith.storage;

import org.jspecify.annotations.NullMarked;
