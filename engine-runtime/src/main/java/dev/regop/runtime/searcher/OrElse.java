package dev.regop.runtime.searcher;

import dev.regop.search.Searcher;
import dev.regop.search.Subject;
import dev.regop.search.scratch.GaveUp;
import dev.regop.search.scratch.Workspace;
import java.util.function.Consumer;

/** Tries one searcher, and if that gives up, another. The second starts afresh, on the same meter. */
public record OrElse(Searcher first, Searcher second, Consumer<GaveUp> listener) implements Searcher {
    @Override
    public long search(Subject subject, int start, int[] groups, Workspace workspace) {
        try {
            return first.search(subject, start, groups, workspace);
        } catch (GaveUp gaveUp) {
            return takeOver(gaveUp, subject, start, groups, workspace);
        }
    }

    /** The second half, for a caller that has entered the first searcher directly. */
    public long takeOver(GaveUp gaveUp, Subject subject, int start, int[] groups, Workspace workspace) {
        if (gaveUp.reason() == GaveUp.Reason.OUTGREW_PLAN) {
            throw gaveUp;
        }
        listener.accept(gaveUp);
        return second.search(subject, start, groups, workspace);
    }

    @Override
    public void prepare() {
        first.prepare();
        second.prepare();
    }
}
