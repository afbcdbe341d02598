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
    private static final int SHORTEST_WALK = 16;
    private static final int LONGEST_WALK = 64;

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

    /** The flags of the search from {@code start} on that gave {@code match}. */
    public int of(Subject subject, int start, long match, boolean patient) {
        if (match == Match.NONE && !replay.triesOneStart()) {
            return HIT_END; // It ran out of starts.
        }
        // A walk that goes far beyond the match would make a loop over all matches quadratic.
        int last = match == Match.NONE ? start : Match.start(match);
        // A short search is run again in less time than a long walk takes.
        int walk = Math.min(LONGEST_WALK, SHORTEST_WALK + last - start);
        long furthest = (long) last + walk + 2L * (Match.end(match) - Match.start(match));
        int limit = (int) Math.min(furthest, subject.to - Anchor.LONGEST_TERMINATOR);
        if (Match.end(match) < limit
                && replay.reach().staysBefore(subject.text, last, limit, replay.triesOneStart() && last == start)) {
            return 0;
        }
        int first = start;
        if (!replay.triesOneStart() && limit < furthest && limit > start) {
            first = Math.min(last, replay.reach().earliestStart(subject.text, start, limit));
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
