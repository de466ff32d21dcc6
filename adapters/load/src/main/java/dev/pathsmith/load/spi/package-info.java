/** What the adapters are written with. Not for users: it may change in any release. */
@NullMarked
package dev.pathsmith.load.spi;

import org.jspecify.annotations.NullMarked;
