package dev.regop.runtime;

import dev.regop.ir.text.Anchor;
import dev.regop.runtime.plan.Replay;
import dev.regop.runtime.plan.Request;
import dev.regop.runtime.searcher.Searchers;
import dev.regop.search.Match;
import dev.regop.search.Searcher;
import dev.regop.search.Subject;
import dev.regop.search.scratch.GaveUp;
import dev.regop.search.scratch.Meter;
import dev.regop.search.scratch.Workspace;

/** Works out {@code hitEnd()} and {@code requireEnd()} for one mode, by the plan of a {@link Replay}. */
public final class EndFlags {
    public static final int HIT_END = 1;
    public static final int REQUIRE_END = 2;

    /** The result of an impatient call that would have taken much longer than a search does. */
    public static final int UNKNOWN = -1;

    private static final int IMPATIENT_STEPS = 1 << 17;
    private static final int IMPATIENT_STEPS_PER_UNIT = 64;

    /** From this close, a walk back from the end passes over most of the starts. */
    private static final int NEAR_THE_END = 64;

    private final Replay replay;
    private final Searcher searcher;
    private final Request request;

    EndFlags(Request request) {
        this.request = request;
        replay = Replay.of(request);
        searcher = Searchers.interpreting(replay.plan(), request.options());
    }

    public static int toldBy(Subject subject) {
        return (subject.hitEnd ? HIT_END : 0) | (subject.requireEnd ? REQUIRE_END : 0);
    }

    /** The flags of the search from {@code start} on that gave {@code match}, where an {@link EndGlance} has not told them. */
    public int of(Subject subject, int start, long match, boolean patient) {
        int first = start;
        int limit = subject.to - Anchor.LONGEST_TERMINATOR;
        if (!replay.triesOneStart() && limit > start && limit - Match.end(match) <= NEAR_THE_END) {
            first = Math.min(Match.start(match), replay.reach().earliestStart(subject.text, start, limit));
            while (subject.encoding.splits(subject.text, first, start, subject.to)) {
                first--;
            }
        }
        long searched = (long) (match == Match.NONE ? subject.to : Match.end(match)) - start;
        Workspace workspace = Workspace.borrow(request.options().limits());
        try {
            workspace.allow(patient ? Meter.UNLIMITED : IMPATIENT_STEPS + IMPATIENT_STEPS_PER_UNIT * searched);
            subject.wantsEnd = true;
            searcher.search(subject, first, new int[2 * request.tree().groupCount()], workspace);
            return toldBy(subject);
        } catch (GaveUp tooLong) {
            return UNKNOWN;
        } finally {
            workspace.release();
        }
    }
}
