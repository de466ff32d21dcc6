/** The HTTP server, its guard and the calls that the page makes. */
@NullMarked
package dev.pathsmith.workbench.web;

import org.jspecify.annotations.NullMarked;
