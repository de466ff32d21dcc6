/** JUnit tests that an implementation of {@code Graph} must pass. */
@NullMarked
package dev.pathsmith.contract;

import org.jspecify.annotations.NullMarked;
