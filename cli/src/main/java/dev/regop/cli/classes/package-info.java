/** Finds the constant patterns in compiled classes, for {@code regop check}. */
@NullMarked
package dev.regop.cli.classes;

import org.jspecify.annotations.NullMarked;
