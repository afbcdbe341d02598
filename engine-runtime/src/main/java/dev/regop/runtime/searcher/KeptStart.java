package dev.regop.runtime.searcher;

import dev.regop.ir.tree.Node.Group;
import dev.regop.search.Match;
import dev.regop.search.Searcher;
import dev.regop.search.Subject;
import dev.regop.search.scratch.Workspace;

/** Moves the start of a match to the last {@code \K} that was passed. */
record KeptStart(Searcher first, int hiddenGroup) implements Searcher {
    @Override
    public long search(Subject subject, int start, int[] groups, Workspace workspace) {
        long match = first.search(subject, start, groups, workspace);
        if (match == Match.NONE) {
            return match;
        }
        int kept = groups[Group.startSlot(hiddenGroup)];
        // A lookaround can call a group with a \K in it, outside the match.
        return Match.of(Math.min(Math.max(kept, Match.start(match)), Match.end(match)), Match.end(match));
    }

    @Override
    public void prepare() {
        first.prepare();
    }
}
