/** Prints plans, programs and traces for people. */
@NullMarked
package dev.regop.runtime.explain;

import org.jspecify.annotations.NullMarked;
