/** The lazy DFA: finds the span of a match in one step per character, building its states as the input asks for them. */
@NullMarked
package dev.regop.runtime.searcher.dfa;

import org.jspecify.annotations.NullMarked;
