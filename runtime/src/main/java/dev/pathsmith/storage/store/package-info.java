/** The current version of a changing graph, and the lock that its writers take. */
@NullMarked
package dev.pathsmith.storage.store;

import org.jspecify.annotations.NullMarked;
