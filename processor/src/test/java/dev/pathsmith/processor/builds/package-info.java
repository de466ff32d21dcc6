/** Tests the processor under other compilers, locales and layouts of a project. */
@NullMarked
package dev.pathsmith.processor.builds;

import org.jspecify.annotations.NullMarked;
