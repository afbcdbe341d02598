package dev.regop.runtime.searcher;

import dev.regop.search.Match;
import dev.regop.search.Searcher;
import dev.regop.search.Subject;
import dev.regop.search.scratch.Workspace;

/** One searcher finds the span. Another finds the same match from its start, with its groups. */
record SpanThenGroups(Searcher span, Searcher withGroups) implements Searcher {
    @Override
    public long search(Subject subject, int start, int[] groups, Workspace workspace) {
        long match = span.search(subject, start, groups, workspace);
        return match == Match.NONE ? match : withGroups.search(subject, Match.start(match), groups, workspace);
    }

    @Override
    public void prepare() {
        span.prepare();
        withGroups.prepare();
    }
}
