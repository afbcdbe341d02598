package dev.regop.runtime;

import dev.regop.jit.Meter;
import dev.regop.runtime.searcher.dfa.Dfa;
import dev.regop.search.Match;
import dev.regop.search.Searcher;
import dev.regop.search.scratch.Workspace;
import org.jspecify.annotations.Nullable;

/** A hot searcher that asks the DFA first, and leaves the groups of a match to a backtracker. */
final class DfaFirst extends Searcher {
    private final Dfa dfa;
    private final Searcher backtracker;
    private final Meter meter;
    private final boolean hasGroups;

    DfaFirst(Dfa dfa, Searcher backtracker, Meter meter, boolean hasGroups) {
        this.dfa = dfa;
        this.backtracker = backtracker;
        this.meter = meter;
        this.hasGroups = hasGroups;
    }

    @Override
    public long search(
            CharSequence text,
            int from,
            int to,
            int bounds,
            int start,
            int lastEnd,
            int[] groups,
            @Nullable Workspace workspace) {
        if (dfa.thrashes()) {
            return backtracker.search(text, from, to, bounds, start, lastEnd, groups, workspace);
        }
        Workspace open = meter.open(workspace, start);
        long span = dfa.search(text, from, to, bounds, start, lastEnd, open.begin(start, 0));
        if (span == Match.NONE || (span != Dfa.GAVE_UP && !hasGroups)) {
            return span;
        }
        int first = span == Dfa.GAVE_UP ? start : Match.start(span);
        return backtracker.search(
                text, from, to, bounds, first, lastEnd, groups, open.begin(first, meter.stepsPerUnit()));
    }
}
