/** {@code regop bench} and {@code regop check}, which compare the answers and the speed of regop and the JDK. */
@NullMarked
package dev.regop.cli.compare;

import org.jspecify.annotations.NullMarked;
