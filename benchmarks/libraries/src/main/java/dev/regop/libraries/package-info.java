/** A driver for each library. Its constructor sets the library up, and {@code apply} makes one call as a user would. */
@NullMarked
package dev.regop.libraries;

import org.jspecify.annotations.NullMarked;
