/** Tests of what compiled queries mean: drawn queries against the oracle, and examples. */
@NullMarked
package dev.pathsmith.processor.language;

import org.jspecify.annotations.NullMarked;
