package dev.regop.runtime;

import dev.regop.ir.OutOfLine;
import dev.regop.ir.Technique;
import dev.regop.ir.text.Input;
import dev.regop.runtime.plan.Request;
import dev.regop.runtime.searcher.OrElse;
import dev.regop.runtime.searcher.fused.FusedSearch;
import dev.regop.search.DirectSearcher;
import dev.regop.search.Match;
import dev.regop.search.Overreading;
import dev.regop.search.Searcher;
import dev.regop.search.Subject;
import dev.regop.search.scratch.GaveUp;
import dev.regop.search.scratch.Meter;
import dev.regop.search.scratch.Workspace;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs each search of one {@link Request} on the plan that it keeps, and notes what the search has cost. A long search looks
 * now and then whether a better plan is ready. It is one object with its keeper, so that a plan is one load away.
 */
public final class Tiering extends PlanKeeper {
    /** No search is cut off sooner. */
    private static final int LEAST_ALLOWANCE = 65_536;

    private static final int UNITS_PER_SCAN_STEP = 64;

    /** To refuse a text up to this long is no work that generated code would do faster. */
    private static final int LONGEST_REFUSED_FREE = 512;

    /** Under a user's limits. A longer scan checks those through a workspace that has been borrowed. */
    private static final int LONGEST_WITHOUT_WORKSPACE = 4096;

    private static final int MOST_TELLTALES = 4;

    private final IntConsumer owner;
    private final boolean startsAfresh;
    private final int longestWithoutWorkspace;
    private int telltalesSought;

    /** Doubles whenever a search is cut off in vain, so that a pattern that stays warm does not pay for that each time. */
    private int leastAllowance = LEAST_ALLOWANCE;

    Tiering(IntConsumer owner, Request request) {
        super(request);
        this.owner = owner;
        longestWithoutWorkspace = request.options().limits().any() ? LONGEST_WITHOUT_WORKSPACE : Integer.MAX_VALUE;
        startsAfresh = request.options().disabled().isEmpty() || request.uses(Technique.FRESH_SEARCHES);
    }

    /** As {@link Engine#search}. Small, since it is inlined into Matcher's methods. */
    long search(
            CharSequence text,
            int from,
            int to,
            int bounds,
            int start,
            int lastEnd,
            int[] groups,
            @Nullable Workspace shared) {
        DirectSearcher code = direct;
        if (code == null || shared != null) {
            return searchOutOfLine(text, from, to, bounds, start, lastEnd, groups, shared, null);
        }
        try {
            long match = code.searchAll(text, start, lastEnd, groups, null);
            return to < shortestSampled ? match : sample(text, start, to, match);
        } catch (GaveUp gaveUp) {
            return takeOverAll(gaveUp, text, start, lastEnd, groups);
        }
    }

    /** Apart, so that the inlined code stays small. */
    private long takeOverAll(GaveUp gaveUp, CharSequence text, int start, int lastEnd, int[] groups) {
        return takeOver(gaveUp, new Subject(text, 0, text.length(), 0, lastEnd), start, groups);
    }

    /** If the subject has been told of the end afterwards, its flags are those of the JDK's search. */
    long search(Subject it, int start, int[] groups, @Nullable Workspace shared) {
        FusedSearch lead = fused;
        it.toldEnd = lead != null && lead.refusesFirstUnit(it.text, start, it.to);
        long match = it.toldEnd
                ? Match.NONE
                : searchOutOfLine(it.text, it.from, it.to, it.bounds, start, it.lastEnd, groups, shared, it);
        if (match == Match.NONE && !request.triesOneStart()) {
            it.ranOutOfStarts();
        }
        return match;
    }

    /** Matcher's methods thus stay small enough to be inlined themselves, and a Matcher is not allocated. */
    @OutOfLine
    private long searchOutOfLine(
            CharSequence text,
            int from,
            int to,
            int bounds,
            int start,
            int lastEnd,
            int[] groups,
            @Nullable Workspace shared,
            @Nullable Subject given) {
        DirectSearcher code = leadingCode;
        if (code != null && shared == null && given == null && to - start <= longestWithoutWorkspace) {
            try {
                return sample(text, start, to, code.searchRegion(text, from, to, bounds, start, lastEnd, groups, null));
            } catch (GaveUp gaveUp) {
                return takeOver(gaveUp, new Subject(text, from, to, bounds, lastEnd), start, groups);
            }
        }
        Trial onTrial = trial;
        Trial.Turn turn = onTrial != null && given == null ? onTrial.nextTurn() : null;
        if (onTrial != null && turn != null && turn != Trial.Turn.REST) {
            return timed(onTrial, turn, new Subject(text, from, to, bounds, lastEnd), start, groups);
        }
        // Most searches of a rule list end here.
        FusedSearch lead = fused != null || current != null ? fused : begin();
        if (lead != null && given == null && to - start <= LONGEST_REFUSED_FREE && lead.rulesOut(text, start, to)) {
            if (scans) {
                log.noteSkip(to - start);
            } else if (telltalesSought < MOST_TELLTALES) {
                seekTelltale(lead, text, start, to);
            }
            return Match.NONE;
        }
        return run(lead, given != null ? given : new Subject(text, from, to, bounds, lastEnd), start, groups, shared);
    }

    /** Runs the current plan, or {@code first} if there is none, and takes up a new one if that gives up. */
    @OutOfLine
    private long run(
            @Nullable FusedSearch first, Subject subject, int start, int[] groups, @Nullable Workspace shared) {
        CharSequence text = subject.text;
        int to = subject.to;
        Workspace workspace =
                shared != null ? shared : Workspace.borrow(request.options().limits());
        try {
            long stepsAtFirst = workspace.steps();
            long allowance = Math.max(log.workLeft(), leastAllowance);
            for (int resumeAt = start; ; ) {
                ActivePlan now = current;
                Searcher searcher = now != null ? now.searcher() : first;
                if (searcher == null) {
                    awaitPlan(text, workspace);
                    continue;
                }
                boolean counts = now == null || now.counts();
                long stepsBefore = workspace.steps();
                workspace.allow(counts ? allowance : Meter.UNLIMITED);
                try {
                    long match = searcher.search(subject, resumeAt, groups, workspace);
                    if (counts) {
                        note(now, text, workspace.steps() - stepsBefore, skip(match, start, to), match);
                    } else if (now != null && now.isHot()) {
                        sample(text, start, to, match);
                    }
                    return match == Match.NONE ? match : finish(match, start, stepsAtFirst, workspace, shared != null);
                } catch (GaveUp gaveUp) {
                    int reached = subject.firstStartLeft(resumeAt);
                    boolean isStuck = !moveOn(gaveUp, now, text, workspace) && reached == resumeAt;
                    if (isStuck && gaveUp.reason() == GaveUp.Reason.OUTGREW_PLAN) {
                        leastAllowance = 2 * (int) Math.min(allowance, Integer.MAX_VALUE / 2);
                    }
                    allowance = isStuck || allowance == Meter.UNLIMITED ? Meter.UNLIMITED : 2 * allowance;
                    resumeAt = reached;
                }
            }
        } finally {
            if (shared == null) {
                workspace.release();
            }
        }
    }

    /** Not at the first refusal, which is all that most patterns meet. Only the first plan's program holds for all modes. */
    private void seekTelltale(FusedSearch lead, CharSequence text, int start, int to) {
        if (telltalesSought++ > 0 && current == null && Input.of(text).isValue()) {
            owner.accept(lead.telltale(text.toString(), start, to));
        }
    }

    /** The new code is entered just as it will be later, or HotSpot would have to compile it once more. */
    @OutOfLine
    private long timed(Trial onTrial, Trial.Turn turn, Subject it, int start, int[] groups) {
        long began = System.nanoTime();
        long match;
        try {
            match = turn == Trial.Turn.CONTENDER
                    ? onTrial.code.searchRegion(it.text, it.from, it.to, it.bounds, start, it.lastEnd, groups, null)
                    : search(it, start, groups, null);
        } catch (GaveUp gaveUp) {
            endTrial();
            return takeOver(gaveUp, it, start, groups);
        }
        if (onTrial.note(turn, System.nanoTime() - began, (match != Match.NONE ? Match.end(match) : it.to) - start)) {
            endTrial();
        }
        return match;
    }

    @OutOfLine
    private void note(@Nullable ActivePlan now, CharSequence text, long steps, int skip, long match) {
        if (now != null && now.isWarm()) {
            log.noteCost(steps, skip, match == Match.NONE ? 0 : Match.end(match) - Match.start(match));
        }
        log.noteSkip(skip);
        log.noteWork(text, steps, scans ? skip : 0);
        reviewIfDue(text);
    }

    private long finish(long match, int start, long stepsAtFirst, Workspace workspace, boolean isShared) {
        long steps = workspace.steps() - stepsAtFirst;
        if (isShared) {
            // Scans are not counted, but an operation of many searches must reach its checks. No engine is running by
            // now.
            workspace.allow(Meter.UNLIMITED);
            workspace.begin(start, 0);
            workspace.spend(1 + (Match.start(match) - start) / UNITS_PER_SCAN_STEP, start);
        }
        if (!startsAfresh) {
            return Overreading.marked(match, Long.MAX_VALUE / 2);
        }
        return steps > Meter.GRANT ? Overreading.checked(match, start, steps, stepsPerUnit) : match;
    }

    /** Finishes a search that {@link #leadingCode} has given up. */
    @OutOfLine
    private long takeOver(GaveUp gaveUp, Subject subject, int start, int[] groups) {
        Workspace workspace = Workspace.ofThread(request.options().limits());
        workspace.resume(gaveUp);
        shortestSampled = 0; // To learn what share of the searches are given up.
        ActivePlan now = current;
        if (now == null || !(now.lead() instanceof DirectSearcher) || !(now.searcher() instanceof OrElse plan)) {
            // Another thread has changed the plan.
            return search(subject, start, groups, workspace);
        }
        long match = plan.takeOver(gaveUp, subject, start, groups, workspace);
        reviewIfDue(subject.text);
        return sample(
                subject.text, start, subject.to, Overreading.checked(match, start, workspace.steps(), stepsPerUnit));
    }

    /** Notes a few of the hot searches, and gives the match back. */
    private long sample(CharSequence text, int start, int to, long match) {
        if (TrafficLog.isSampled(start, reached(match, start, to))) {
            noteSample(text, start, to, match);
        }
        return match;
    }

    /** Apart, so that the inlined code stays small. */
    @OutOfLine
    private void noteSample(CharSequence text, int start, int to, long match) {
        TrafficLog.drawNextSample();
        log.noteSample(text, skip(match, start, to), reached(match, start, to) - start);
        reviewIfDue(text);
    }

    private int reached(long match, int start, int to) {
        return match != Match.NONE ? Match.end(match) : scans ? to : start;
    }

    private static int skip(long match, int start, int to) {
        return (match == Match.NONE ? to : Match.start(Match.plain(match))) - start;
    }
}
