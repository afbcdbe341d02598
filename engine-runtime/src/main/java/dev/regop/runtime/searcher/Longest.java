package dev.regop.runtime.searcher;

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
            Subject marked = new Subject(subject.text, subject.from, subject.to, subject.bounds, Match.end(longest));
            upToEnd.search(marked, Match.start(match), groups, workspace);
        }
        return longest;
    }
}
