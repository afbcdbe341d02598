package dev.regop.search;

import dev.regop.search.scratch.Workspace;

/**
 * Runs one kind of search for one pattern. Every engine is one, and so is every way of joining engines. It keeps no state
 * of a search, so threads share it.
 */
public interface Searcher {
    /**
     * Looks for a match from {@code start} on.
     *
     * @param groups receives the start and the end of each group from 1 on, or -1 for both
     * @return a {@link Match}
     * @throws GaveUp if another engine should run the search instead
     */
    long search(Subject subject, int start, int[] groups, Workspace workspace);

    /** Makes now what it would put off until a search needs it, so that none has to wait. */
    default void prepare() {}
}
