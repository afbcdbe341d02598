package dev.regop.runtime;

import dev.regop.ir.Mode;
import dev.regop.ir.text.Input;
import dev.regop.search.Match;
import dev.regop.search.Overreading;
import dev.regop.search.Searcher;
import dev.regop.search.Subject;
import dev.regop.search.scratch.Kept;
import dev.regop.search.scratch.Meter;
import dev.regop.search.scratch.Workspace;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a loop over all matches linear.
 *
 * <p>In {@code .*b|a} on a row of {@code a}s, each search reads to the end of the text and then matches one letter. No one
 * search is at fault. So a matcher gets one of these when a search first reports {@link Overreading}, and it adds up the
 * steps. Once they would have paid for running the rest of the text under a memo, that is done, with one memo for all the
 * remaining searches. What has been wasted by then is linear, and so is the rest.
 */
public final class Rereading {
    /** About what a unit costs under the memo, in the steps of a faster engine. */
    private static final int STEPS_PER_UNIT = 8;

    /** What pays for the plan. */
    private static final int LEAST_STEPS = 1 << 16;

    private long steps;
    private @Nullable Map<Object, Kept<?>> memories;

    /** Takes note of a search of the loop, and gives its match without a mark. */
    public long note(long match, int to) {
        long plain = Match.plain(match);
        if (plain != match && memories == null) {
            steps += Overreading.steps();
            if (steps > LEAST_STEPS + (long) STEPS_PER_UNIT * (to - Match.end(plain))) {
                memories = new HashMap<>();
            }
        }
        return plain;
    }

    /** As {@link Engine#search}, for the loop's next match. */
    public long find(Engine engine, Subject it, int start, int[] groups, @Nullable Workspace shared) {
        // A live text may be edited between two searches.
        Searcher searcher = memories == null || Input.of(it.text).isLive()
                ? null
                : engine.tiering(Mode.FIND, it.text, true).sidePlans().forLoops();
        if (searcher == null) {
            return note(
                    engine.search(Mode.FIND, it.text, it.from, it.to, it.bounds, start, it.lastEnd, groups, shared),
                    it.to);
        }
        it.memories = memories;
        Workspace workspace =
                shared != null ? shared : Workspace.borrow(engine.options().limits());
        try {
            workspace.allow(Meter.UNLIMITED);
            return searcher.search(it, start, groups, workspace);
        } finally {
            if (shared == null) {
                workspace.release();
            }
        }
    }
}
