/** Tests that the page of messages says what the processor does, and leaves nothing out. */
@NullMarked
package dev.pathsmith.processor.messages;

import org.jspecify.annotations.NullMarked;
