/** Looks for ordinary cases in which regop is much slower than the JDK. */
@NullMarked
package dev.regop.benchmarks.cliffs;

import org.jspecify.annotations.NullMarked;
