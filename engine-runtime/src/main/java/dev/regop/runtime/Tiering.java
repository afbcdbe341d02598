package dev.regop.runtime;

import dev.regop.ir.Mode;
import dev.regop.ir.OutOfLine;
import dev.regop.ir.Technique;
import dev.regop.ir.fused.FusedProgram;
import dev.regop.ir.text.Input;
import dev.regop.ir.tree.DeepTrees;
import dev.regop.runtime.plan.Decision;
import dev.regop.runtime.plan.FirstPlan;
import dev.regop.runtime.plan.Options;
import dev.regop.runtime.plan.Planner;
import dev.regop.runtime.plan.Request;
import dev.regop.runtime.plan.Traffic;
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
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Holds the searcher for one {@link Request}, and asks the planner again when the work done has paid for it.
 *
 * <p>Searches begin on the {@link FirstPlan}. Later plans are made in the {@link Background} while searches go on, and a
 * long search looks now and then whether one is ready. Only a search that cannot go on waits, and only for a cold plan. A
 * hot plan is reviewed after each horizon of work, and replaced only if the traffic has changed.
 */
public final class Tiering implements Consumer<GaveUp> {
    /** No search is cut off sooner. */
    private static final int LEAST_ALLOWANCE = 65_536;

    private static final int UNITS_PER_SCAN_STEP = 64;

    /** A sample costs a tenth of the quickest searches. Those that do not scan are spared it on shorter texts. */
    private static final int SHORTEST_SAMPLED = 512;

    /** To refuse a text up to this long is no work that generated code would do faster. */
    private static final int LONGEST_REFUSED_FREE = 512;

    /** Under a user's limits. A longer scan checks those through a workspace that has been borrowed. */
    private static final int LONGEST_WITHOUT_WORKSPACE = 4096;

    /** A shorter pattern is planned in a few milliseconds. */
    private static final int LONGEST_PLANNED_UNWATCHED = 2000;

    private static final int MOST_TELLTALES = 4;

    private final IntConsumer owner;
    private final Request request;
    private final boolean startsAfresh;
    private final int longestWithoutWorkspace;
    private final TrafficLog log = new TrafficLog();

    /** Null while the first plan runs. */
    private volatile @Nullable ActivePlan current;

    /** Whether the next plan is being made. */
    private volatile boolean planning;

    /** Code that has been generated, and has yet to show that it is faster. */
    private volatile @Nullable Trial trial;

    // What leads the current plan, one load away. Threads race on these, and any of them gives the right answers.

    /** Generated code, which needs no workspace for a text that runs no user's code. */
    private @Nullable DirectSearcher leadingCode;

    /** The same, if it is for whole texts of any length. */
    private @Nullable DirectSearcher direct;

    private @Nullable FusedSearch fused;
    private int stepsPerUnit;
    private int shortestSampled;

    /** Whether a search that fails has read to the end. */
    private boolean scans;

    private @Nullable SidePlans sidePlans;

    private int telltalesSought;

    Tiering(IntConsumer owner, Request request) {
        this.owner = owner;
        this.request = request;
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
            long allowance = Math.max(log.workLeft(), LEAST_ALLOWANCE);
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

    private synchronized void endTrial() {
        Trial ended = trial;
        if (ended != null) {
            succeed(ended.contender, ended.traffic);
        }
    }

    /** Takes up the first plan, if there is one. */
    @OutOfLine
    private @Nullable FusedSearch begin() {
        FusedProgram program = FirstPlan.program(request);
        if (program == null) {
            return null;
        }
        stepsPerUnit = FirstPlan.stepsPerUnit(program);
        boolean hasLimits = request.options().limits().any();
        FusedSearch first = new FusedSearch(program, null, request.mode() == Mode.FIND, stepsPerUnit, true, hasLimits);
        scans = first.scans();
        fused = first;
        return first;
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

    /** After a whole plan has given up or been outgrown: tells whether there is another one by now. */
    @SuppressWarnings("ReferenceEquality")
    @OutOfLine
    private boolean moveOn(GaveUp gaveUp, @Nullable ActivePlan tried, CharSequence text, Workspace workspace) {
        log.look(text);
        endTrial();
        if (gaveUp.reason() == GaveUp.Reason.OUTGREW_PLAN) {
            log.noteGiveUp(gaveUp);
            reviewIfDue(text);
        } else {
            accept(gaveUp);
            awaitPlan(text, workspace);
        }
        return current != tried;
    }

    /** Hears that one engine has taken over from another. */
    @Override
    public void accept(GaveUp gaveUp) {
        log.noteGiveUp(gaveUp);
        report(Incident.HAND_OVER, gaveUp.reason().description());
    }

    private void report(Incident incident, String detail) {
        Events.report(incident, request.regex(), detail, request.options().usesBackground());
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

    private void reviewIfDue(CharSequence text) {
        if (log.workLeft() <= 0 && !planning && trial == null) {
            review(text);
        }
    }

    /** Has the next plan made, if the traffic has outgrown this one. */
    @OutOfLine
    private void review(CharSequence text) {
        Succession succession;
        synchronized (this) {
            if (planning || trial != null || log.workLeft() > 0) {
                return;
            }
            ActivePlan now = current;
            if (now == null && !log.payEntranceFee()) {
                return;
            }
            log.look(text);
            Traffic traffic = log.traffic(now != null ? now.traffic().input() : request.input());
            if (now != null && !now.isOutgrownBy(request, traffic)) {
                install(now, traffic);
                return;
            }
            succession = new Succession(now != null ? now.forSuccessor(request, traffic) : traffic);
            planning = true;
        }
        if (!request.options().usesBackground() || !Background.submit(succession)) {
            succession.run();
        }
    }

    /** Makes a plan that no search is waiting for. */
    private final class Succession implements Runnable {
        private final Traffic traffic;

        Succession(Traffic traffic) {
            this.traffic = traffic;
        }

        @Override
        public void run() {
            try {
                ActivePlan next = ActivePlan.after(current, request, traffic, Tiering.this);
                boolean needsWorkspace =
                        request.input().isLive() || request.options().limits().any();
                if (fused != null && !needsWorkspace && next.lead() instanceof DirectSearcher code) {
                    trial = new Trial(next, code, traffic, next.decision().regops());
                    next.prepareIfLarge();
                } else {
                    next.prepareIfLarge();
                    succeed(next, traffic);
                }
            } catch (RuntimeException | VirtualMachineError | LinkageError failure) {
                // Such as a class loader that has been closed. The last plan still gives the answers.
                log.reviewAfter(log.work());
                report(Incident.GENERATION_FAILURE, "planning it failed with " + failure);
            } finally {
                planning = false;
            }
        }
    }

    /** A limit must not wait for the plan of a large pattern, so the search watches it being made. */
    private void awaitPlan(CharSequence text, Workspace workspace) {
        Options options = request.options();
        if (options.limits().any()
                && options.usesBackground()
                && request.regex().length() > LONGEST_PLANNED_UNWATCHED) {
            Background.runWatched(() -> planAtOnce(text), workspace::checkLimits);
        }
        planAtOnce(text);
    }

    /** Gives a search that has no engine left the plan that is quickest to make, unless another thread has. */
    private synchronized void planAtOnce(CharSequence text) {
        ActivePlan last = current;
        if (last == null || last.searcher() == null) {
            if (request.options().promotion() == Options.Promotion.AT_FIRST_USE) {
                log.look(text); // No cold search has looked at a text yet.
            }
            adopt(log.traffic(request.input()).withoutWork());
        }
    }

    /** Plans for some traffic, without holding up other threads. Tests call it to make traffic up. */
    public ActivePlan adopt(Traffic traffic) {
        ActivePlan next = ActivePlan.after(current, request, traffic, this);
        succeed(next, traffic);
        return next;
    }

    @SuppressWarnings("ReferenceEquality")
    private void succeed(ActivePlan next, Traffic traffic) {
        ActivePlan last = current;
        install(next, traffic);
        if (next.decision().generatesCode() && (last == null || last.searcher() != next.searcher())) {
            report(Incident.PROMOTION, next.decision().main().describe());
        }
    }

    private synchronized void install(ActivePlan next, Traffic reviewed) {
        if (next.isHot()) {
            log.startAfresh(reviewed);
        }
        log.reviewAfter(next.workUntilReview(request, log.work()));
        scans = next.decision().scans();
        shortestSampled = scans ? 0 : SHORTEST_SAMPLED;
        current = next;
        trial = null;
        Searcher lead = next.lead();
        fused = lead instanceof FusedSearch search ? search : null;
        DirectSearcher code = lead instanceof DirectSearcher it ? it : null;
        leadingCode = code;
        direct = request.options().limits().any() || request.inRegion() ? null : code;
        stepsPerUnit = next.decision().stepsPerUnit();
    }

    /** The plan that runs now. A new pattern is studied for it. Code is left for the first search to generate. */
    synchronized Decision decision(CharSequence text) {
        if (current == null && request.options().promotion() == Options.Promotion.AT_FIRST_USE) {
            Traffic traffic = Traffic.none(Input.narrowest(text));
            Decision first = DeepTrees.walk(request.tree(), () -> Planner.plan(request, traffic));
            current = new ActivePlan(first, traffic, null, 0);
        } else if (current == null) {
            planAtOnce(text);
        }
        return Objects.requireNonNull(current).decision();
    }

    public SidePlans sidePlans() {
        SidePlans made = sidePlans;
        if (made == null) {
            made = new SidePlans(request);
            sidePlans = made;
        }
        return made;
    }

    /** Whether searches now run on generated code. */
    boolean runsCode() {
        ActivePlan now = current;
        return now != null && now.searcher() != null && now.decision().generatesCode();
    }
}
