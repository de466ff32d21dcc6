/**
 * Reads data that a schema describes, and says so clearly where the data differs. Not for users.
 */
@NullMarked
package dev.pathsmith.engine.schema;

import org.jspecify.annotations.NullMarked;
