/** The form of a tree that the fused interpreter runs: few, large steps, each of which knows how it can begin. */
@NullMarked
package dev.regop.ir.fused;

import org.jspecify.annotations.NullMarked;
