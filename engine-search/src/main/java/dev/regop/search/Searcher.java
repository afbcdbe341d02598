package dev.regop.search;

import dev.regop.search.scratch.Workspace;
import org.jspecify.annotations.Nullable;

/** Runs one kind of search for one pattern. It keeps no state of a search, so threads share it. */
public abstract class Searcher {
    /**
     * Searches a region. The arguments are plain values so that a hot search needs no object at all.
     *
     * @param bounds the {@link Bounds} bits
     * @param start the first position to try
     * @param lastEnd where {@code \G} holds
     * @param groups receives the start and the end of each group from 1 on, or -1 for both
     * @param workspace one on which this search has begun; or null to take the thread's on first need, which is safe
     *     only if reading the text cannot run a user's code
     * @return a {@link Match}
     * @throws HandOver if another engine should run the search instead
     */
    public abstract long search(
            CharSequence text,
            int from,
            int to,
            int bounds,
            int start,
            int lastEnd,
            int[] groups,
            @Nullable Workspace workspace);

    /** The same for a region that is all of the text, as most are. These few arguments all travel in registers. */
    public long searchAll(CharSequence text, int start, int lastEnd, int[] groups, @Nullable Workspace workspace) {
        return search(text, 0, text.length(), 0, start, lastEnd, groups, workspace);
    }
}
