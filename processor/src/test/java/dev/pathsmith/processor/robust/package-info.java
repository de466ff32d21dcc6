/** Tests that any query, however wrong or large, gives a diagnostic or code that compiles. */
@NullMarked
package dev.pathsmith.processor.robust;

import org.jspecify.annotations.NullMarked;
