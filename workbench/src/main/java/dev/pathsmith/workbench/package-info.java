/** The workbench's command: it loads graphs and serves the page. */
@NullMarked
package dev.pathsmith.workbench;

import org.jspecify.annotations.NullMarked;
