/** {@code regop grep}. */
@NullMarked
package dev.regop.cli.grep;

import org.jspecify.annotations.NullMarked;
