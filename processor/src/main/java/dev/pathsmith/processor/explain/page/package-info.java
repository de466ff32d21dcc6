/** The HTML page of a repository. */
@NullMarked
package dev.pathsmith.processor.explain.page;

import org.jspecify.annotations.NullMarked;
