/** A tree as an automaton, which the DFA and POSIX's groups both run. */
@NullMarked
package dev.regop.runtime.searcher.nfa;

import org.jspecify.annotations.NullMarked;
