package dev.regop.runtime.searcher;

import dev.regop.search.Bounds;
import dev.regop.search.Match;
import dev.regop.search.Searcher;
import dev.regop.search.Subject;
import dev.regop.search.scratch.Workspace;
import org.jspecify.annotations.Nullable;

/** Extends the first match to the longest one from the same start: {@code a|ab} on {@code ab} from "a" to "ab". */
record Longest(
        Searcher first, Searcher longestEnd, @Nullable Searcher upToEnd) implements Searcher {
    @Override
    public long search(Subject subject, int start, int[] groups, Workspace workspace) {
        long match = first.search(subject, start, groups, workspace);
        if (match == Match.NONE || Match.end(match) == subject.to) {
            return match;
        }
        long longest = longestEnd.search(subject, Match.start(match), groups, workspace);
        if (longest != match && upToEnd != null) {
            // A loop that must not read far again has engines for regions, and no lookahead has to see past the end.
            int end = Match.end(longest);
            Subject marked = subject.memories != null && subject.from == 0 && subject.to == subject.text.length()
                    ? new Subject(subject.text, 0, end, Bounds.TRANSPARENT | Bounds.NOT_ANCHORING, end)
                    : new Subject(subject.text, subject.from, subject.to, subject.bounds, end);
            upToEnd.search(marked, Match.start(match), groups, workspace);
        }
        return longest;
    }

    @Override
    public void prepare() {
        first.prepare();
        longestEnd.prepare();
    }
}
