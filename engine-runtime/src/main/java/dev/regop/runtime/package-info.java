/** Holds the searchers of one pattern, and asks the planner for new ones as its traffic changes. */
@NullMarked
package dev.regop.runtime;

import org.jspecify.annotations.NullMarked;
