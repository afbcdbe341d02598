/** The {@code regop} command. Apart from its diagrams, it uses the public API alone. */
@NullMarked
package dev.regop.cli;

import org.jspecify.annotations.NullMarked;
