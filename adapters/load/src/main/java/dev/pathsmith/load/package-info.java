/** Builds one graph from several sources: files, tables and other libraries' graphs. */
@NullMarked
package dev.pathsmith.load;

import org.jspecify.annotations.NullMarked;
