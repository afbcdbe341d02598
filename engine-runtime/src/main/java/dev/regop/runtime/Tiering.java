package dev.regop.runtime;

import dev.regop.ir.text.Input;
import dev.regop.ir.tree.DeepTrees;
import dev.regop.runtime.plan.Decision;
import dev.regop.runtime.plan.Decision.Heat;
import dev.regop.runtime.plan.Options;
import dev.regop.runtime.plan.Planner;
import dev.regop.runtime.plan.Request;
import dev.regop.runtime.plan.Traffic;
import dev.regop.runtime.searcher.OrElse;
import dev.regop.search.DirectSearcher;
import dev.regop.search.Match;
import dev.regop.search.Subject;
import dev.regop.search.scratch.GaveUp;
import dev.regop.search.scratch.Meter;
import dev.regop.search.scratch.Workspace;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Holds the searcher for one {@link Request}, and asks the planner again when the work done has paid for it.
 *
 * <p>A search that outgrows a cold plan, or that the whole plan gives up, starts again on the next one. A hot plan is
 * reviewed after each horizon of work, and replaced only if the traffic has changed.
 */
public final class Tiering {
    /** About what a plan and the automata of a linear engine cost to make. No search is cut off sooner. */
    private static final int LEAST_ALLOWANCE = 65_536;

    private static final int UNITS_PER_SCAN_STEP = 64;
    private static final int SHORT_INPUT = 512;

    private final Request request;
    private final TrafficLog log = new TrafficLog();

    private volatile @Nullable ActivePlan current;

    /** While one thread makes the next plan, the others go on with the last. */
    private volatile boolean planning;

    /** The current plan's generated code if it comes first and needs no workspace, one load away. Threads race on it. */
    private @Nullable DirectSearcher direct;

    /** A sample costs a tenth of the quickest searches. Those that do not scan are spared it on short texts. */
    private int shortestSampled;

    /** Whether a search that fails has read to the end. */
    private boolean scans;

    // Threads may race to make this; each gets a whole one, since its fields are final.
    private @Nullable EndFlags endFlags;

    Tiering(Request request) {
        this.request = request;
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
        if (code == null || shared != null || from != 0 || to != text.length()) {
            return searchOutOfLine(text, from, to, bounds, start, lastEnd, groups, shared);
        }
        try {
            long match = code.searchAll(text, start, lastEnd, groups, null);
            return to < shortestSampled ? match : sample(text, start, to, match);
        } catch (GaveUp gaveUp) {
            return takeOver(gaveUp, new Subject(text, from, to, bounds, lastEnd), start, groups);
        }
    }

    /**
     * One long method, on purpose. HotSpot never inlines it, so whatever is compiled into it, Matcher's methods stay
     * small enough to be inlined themselves, and a Matcher is not allocated.
     */
    private long searchOutOfLine(
            CharSequence text,
            int from,
            int to,
            int bounds,
            int start,
            int lastEnd,
            int[] groups,
            @Nullable Workspace shared) {
        DirectSearcher code = direct;
        if (code != null && shared == null) {
            try {
                return sample(text, start, to, code.searchRegion(text, from, to, bounds, start, lastEnd, groups, null));
            } catch (GaveUp gaveUp) {
                return takeOver(gaveUp, new Subject(text, from, to, bounds, lastEnd), start, groups);
            }
        }
        // Most searches of a rule list end because a short text lacks a required string. Generated code would be no
        // faster at that, so it does not count as work.
        ActivePlan now = current;
        if (now != null
                && !now.decision().generatesCode()
                && to - start <= SHORT_INPUT
                && !request.input().isLive()
                && now.decision().main().starts().rulesOut(text, start, to)) {
            log.noteSkip(to - start);
            return Match.NONE;
        }
        Subject subject = new Subject(text, from, to, bounds, lastEnd);
        Workspace workspace =
                shared != null ? shared : Workspace.borrow(request.options().limits());
        try {
            while (true) {
                now = current;
                if (now == null || now.searcher() == null || isDue()) {
                    now = planAgain(now, text);
                }
                try {
                    long match = searchAndNote(now, subject, start, groups, workspace);
                    if (shared != null && match != Match.NONE) {
                        // Scans are not counted, but an operation of many searches must reach its checks. No engine
                        // is running by now, so none must be asked to give up.
                        workspace.allow(Meter.UNLIMITED);
                        workspace.begin(start, 0);
                        workspace.spend(1 + (Match.start(match) - start) / UNITS_PER_SCAN_STEP, start);
                    }
                    return match;
                } catch (GaveUp gaveUp) {
                    log.accept(gaveUp);
                    log.look(text);
                    if (gaveUp.reason() != GaveUp.Reason.OUTGREW_PLAN) {
                        planAgain(now, text);
                    }
                }
            }
        } finally {
            if (shared == null) {
                workspace.release();
            }
        }
    }

    private long searchAndNote(ActivePlan now, Subject subject, int start, int[] groups, Workspace workspace) {
        boolean counts = !now.isHot() && now.decision().horizon() != Decision.FOR_GOOD && !planning;
        long stepsBefore = workspace.steps();
        workspace.allow(counts ? Math.max(log.workLeft(), LEAST_ALLOWANCE) : Meter.UNLIMITED);
        long match = Objects.requireNonNull(now.searcher()).search(subject, start, groups, workspace);
        if (counts) {
            int skip = skip(match, start, subject.to);
            log.noteSkip(skip);
            log.noteWork(subject.text, workspace.steps() - stepsBefore, scans ? skip : 0);
        }
        return now.isHot() ? sample(subject.text, start, subject.to, match) : match;
    }

    /** Finishes a search that {@link #direct} has given up. */
    private long takeOver(GaveUp gaveUp, Subject subject, int start, int[] groups) {
        Workspace workspace = Workspace.ofThread(request.options().limits());
        workspace.resume(gaveUp);
        shortestSampled = 0; // To learn what share of the searches are given up.
        ActivePlan now = current;
        if (now == null || now.leadingCode() == null || !(now.searcher() instanceof OrElse plan)) {
            // Another thread has changed the plan.
            return search(
                    subject.text, subject.from, subject.to, subject.bounds, start, subject.lastEnd, groups, workspace);
        }
        long match = plan.takeOver(gaveUp, subject, start, groups, workspace);
        reviewIfDue(subject.text);
        return sample(subject.text, start, subject.to, match);
    }

    /** Notes a few of the hot searches, and gives the match back. */
    private long sample(CharSequence text, int start, int to, long match) {
        int reached = match != Match.NONE ? Match.end(match) : scans ? to : start;
        if (TrafficLog.isSampled(reached - start)) {
            log.noteSample(text, skip(match, start, to), reached - start);
            reviewIfDue(text);
        }
        return match;
    }

    private static int skip(long match, int start, int to) {
        return (match == Match.NONE ? to : Match.start(match)) - start;
    }

    private boolean isDue() {
        return log.workLeft() <= 0 && !planning;
    }

    private void reviewIfDue(CharSequence text) {
        if (isDue()) {
            planAgain(current, text);
        }
    }

    /** Replaces the plan that the caller has seen, unless another thread has. */
    @SuppressWarnings("ReferenceEquality")
    private synchronized ActivePlan planAgain(@Nullable ActivePlan seen, CharSequence text) {
        ActivePlan last = current;
        if (last != null && last != seen && last.searcher() != null) {
            return last;
        }
        if (request.options().promotion() == Options.Promotion.AT_FIRST_USE) {
            log.look(text); // No cold search has looked at a text yet.
        }
        return adopt(log.traffic(last != null ? last.traffic().input() : request.input()));
    }

    /** Plans for some traffic. Tests call it to make traffic up. */
    public synchronized ActivePlan adopt(Traffic traffic) {
        planning = true;
        try {
            ActivePlan next = ActivePlan.after(current, request, traffic, log);
            if (next.isHot()) {
                log.startAfresh(traffic);
            }
            log.reviewAfter(next.workUntilReview());
            scans = next.decision().scans();
            shortestSampled = scans ? 0 : SHORT_INPUT;
            direct = request.input().isLive() ? null : next.leadingCode();
            current = next;
            return next;
        } finally {
            planning = false;
        }
    }

    /** The plan that runs now. Before there is a lasting one, that is made, and its searcher left for the first search. */
    synchronized Decision decision(CharSequence text) {
        ActivePlan now = current;
        if (now == null || now.decision().heat() == Heat.NEW) {
            log.noteWork(text, Planner.PRICE_OF_REWRITES, 0);
            Traffic traffic = log.traffic(Input.narrowest(text));
            now = new ActivePlan(
                    DeepTrees.walk(request.tree(), () -> Planner.plan(request, traffic)), traffic, null, 0);
            current = now;
        }
        return now.decision();
    }

    public EndFlags endFlags() {
        EndFlags made = endFlags;
        if (made == null) {
            made = DeepTrees.walk(request.tree(), () -> new EndFlags(request));
            endFlags = made;
        }
        return made;
    }

    /** Whether searches now run on generated code. */
    boolean runsCode() {
        ActivePlan now = current;
        return now != null && now.searcher() != null && now.decision().generatesCode();
    }
}
