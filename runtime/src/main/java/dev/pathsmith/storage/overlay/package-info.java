/** A graph made of an unchanged base and the changes since, in persistent collections. */
@NullMarked
package dev.pathsmith.storage.overlay;

import org.jspecify.annotations.NullMarked;
