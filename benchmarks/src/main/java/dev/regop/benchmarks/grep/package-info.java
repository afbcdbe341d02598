/** The log on which {@code regop grep} is timed. */
@NullMarked
package dev.regop.benchmarks.grep;

import org.jspecify.annotations.NullMarked;
