package dev.regop.runtime;

import dev.regop.ir.Mode;
import dev.regop.ir.OutOfLine;
import dev.regop.ir.fused.FusedProgram;
import dev.regop.ir.text.Input;
import dev.regop.ir.tree.DeepTrees;
import dev.regop.runtime.plan.Decision;
import dev.regop.runtime.plan.FirstPlan;
import dev.regop.runtime.plan.Options;
import dev.regop.runtime.plan.Planner;
import dev.regop.runtime.plan.Request;
import dev.regop.runtime.plan.Traffic;
import dev.regop.runtime.searcher.fused.FusedSearch;
import dev.regop.search.DirectSearcher;
import dev.regop.search.Searcher;
import dev.regop.search.scratch.GaveUp;
import dev.regop.search.scratch.Workspace;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Holds the plan for one {@link Request}, and asks the planner again when the work done has paid for it.
 *
 * <p>Searches begin on the {@link FirstPlan}. Later plans are made in the {@link Background} while searches go on. Only a
 * search that cannot go on waits, and only for a cold plan. A hot plan is reviewed after each horizon of work, and replaced
 * only if the traffic has changed.
 */
public abstract class PlanKeeper implements Consumer<GaveUp> {
    /** A sample costs a tenth of the quickest searches. Those that do not scan are spared it on shorter texts. */
    private static final int SHORTEST_SAMPLED = 512;

    /** A shorter pattern is planned in a few milliseconds. */
    private static final int LONGEST_PLANNED_UNWATCHED = 2000;

    final Request request;
    final TrafficLog log = new TrafficLog();

    /** Null while the first plan runs. */
    volatile @Nullable ActivePlan current;

    /** Whether the next plan is being made. */
    private volatile boolean planning;

    /** Code that has been generated, and has yet to show that it is faster. */
    volatile @Nullable Trial trial;

    // What leads the current plan, one load away. Threads race on these, and any of them gives the right answers.

    /** Generated code, which needs no workspace for a text that runs no user's code. */
    @Nullable
    DirectSearcher leadingCode;

    /** The same, if it is for whole texts of any length. */
    @Nullable
    DirectSearcher direct;

    @Nullable
    FusedSearch fused;

    int stepsPerUnit;
    int shortestSampled;

    /** Whether a search that fails has read to the end. */
    boolean scans;

    private @Nullable SidePlans sidePlans;

    PlanKeeper(Request request) {
        this.request = request;
    }

    /** Takes up the first plan, if there is one. */
    @OutOfLine
    @Nullable
    FusedSearch begin() {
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

    synchronized void endTrial() {
        Trial ended = trial;
        if (ended != null) {
            succeed(ended.contender, ended.traffic);
        }
    }

    /** After a whole plan has given up or been outgrown: tells whether there is another one by now. */
    @SuppressWarnings("ReferenceEquality")
    @OutOfLine
    boolean moveOn(GaveUp gaveUp, @Nullable ActivePlan tried, CharSequence text, Workspace workspace) {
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

    void reviewIfDue(CharSequence text) {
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
                ActivePlan next = ActivePlan.after(current, request, traffic, PlanKeeper.this);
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
    void awaitPlan(CharSequence text, Workspace workspace) {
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
