package dev.regop.search;

import dev.regop.search.scratch.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * A searcher that can also be entered with plain values, so that a hot search needs no object at all. A subclass
 * overrides {@link #searchRegion}, or {@link #searchAll} if it is only ever given whole texts.
 *
 * <p>Either takes null for a workspace, and then uses the thread's on first need. That is safe only if reading the text
 * cannot run a user's code. The match may be marked for {@link Overreading}.
 */
public abstract class DirectSearcher implements Searcher {
    @Override
    public final long search(Subject subject, int start, int[] groups, Workspace workspace) {
        return Match.plain(searchRegion(
                subject.text, subject.from, subject.to, subject.bounds, start, subject.lastEnd, groups, workspace));
    }

    /** The arguments are those of a {@link Subject}. */
    public long searchRegion(
            CharSequence text,
            int from,
            int to,
            int bounds,
            int start,
            int lastEnd,
            int[] groups,
            @Nullable Workspace workspace) {
        return searchAll(text, start, lastEnd, groups, workspace);
    }

    /** These few arguments all travel in registers. */
    public long searchAll(CharSequence text, int start, int lastEnd, int[] groups, @Nullable Workspace workspace) {
        throw new UnsupportedOperationException("This searcher is for regions");
    }
}
