/** Changes that wait to be applied together, with the language's rules for them. */
@NullMarked
package dev.pathsmith.storage.update;

import org.jspecify.annotations.NullMarked;
