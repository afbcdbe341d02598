/** From the options and the text of a pattern to the compiled pattern. */
@NullMarked
package dev.regop.cli.pattern;

import org.jspecify.annotations.NullMarked;
