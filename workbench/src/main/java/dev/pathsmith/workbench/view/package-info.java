/** Shows an answer: as text, as a picture and as files. */
@NullMarked
package dev.pathsmith.workbench.view;

import org.jspecify.annotations.NullMarked;
