package dev.regop.runtime;

import dev.regop.ir.tree.DeepTrees;
import dev.regop.runtime.plan.Decision;
import dev.regop.runtime.plan.Heat;
import dev.regop.runtime.plan.Planner;
import dev.regop.runtime.plan.Request;
import dev.regop.runtime.plan.Traffic;
import dev.regop.runtime.searcher.OrElse;
import dev.regop.runtime.searcher.Searchers;
import dev.regop.search.Declined;
import dev.regop.search.Searcher;
import dev.regop.search.scratch.GaveUp;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A plan at work, and the way to its successor.
 *
 * @param traffic what it was planned for
 * @param searcher null if only {@code explain()} has needed the plan so far
 * @param replacements how often a hot plan has been made again, or that has been tried
 */
public record ActivePlan(
        Decision decision, Traffic traffic, @Nullable Searcher searcher, int replacements) {
    private static final int MOST_DOUBLINGS = 12;
    private static final int MOST_REGOPS_UNPREPARED = 1000;

    /** Plans for some traffic, and builds the searcher unless the last one does the same. */
    static ActivePlan after(@Nullable ActivePlan last, Request request, Traffic traffic, Consumer<GaveUp> listener) {
        if (DeepTrees.isTooDeep(request.tree().nesting())) {
            return DeepTrees.onLargeStack(() -> after(last, request, traffic, listener));
        }
        ActivePlan hot = last != null && last.searcher != null && last.isHot() ? last : null;
        int replacements = hot == null ? 0 : hot.replacements + 1;
        String refusal;
        try {
            Decision decision = Planner.plan(request, hot != null ? traffic.atAnyPace() : traffic);
            if (hot != null && decision.steps().equals(hot.decision.steps())) {
                return new ActivePlan(decision, traffic, hot.searcher, hot.replacements);
            }
            Searcher searcher = new Searchers(request.options(), listener).build(decision.plan());
            if (decision.generatesCode()) {
                CompilerBacklog.charge(decision.microsToCompile());
            }
            return new ActivePlan(decision, traffic, searcher, replacements);
        } catch (Declined declined) {
            refusal = String.valueOf(declined.getMessage());
        } catch (StackOverflowError | OutOfMemoryError shortage) {
            if (traffic.refusal() != null) {
                throw shortage;
            }
            refusal = "planning it failed with " + shortage;
        }
        Events.report(
                Incident.GENERATION_FAILURE,
                request.regex(),
                refusal,
                request.options().usesBackground());
        // The last plan, or an interpreter, can still search.
        return hot != null
                ? new ActivePlan(hot.decision, hot.traffic, hot.searcher, replacements)
                : after(null, request, traffic.refused(refusal), listener);
    }

    /** The automata of a small pattern are made in no time, and most are never needed. */
    void prepareIfLarge() {
        if (searcher != null && decision.regops() > MOST_REGOPS_UNPREPARED) {
            searcher.prepare();
        }
    }

    boolean isHot() {
        return decision.heat() == Heat.HOT;
    }

    boolean isWarm() {
        return decision.heat() == Heat.WARM;
    }

    /** Whether the work of each search is counted, since a hotter plan may follow. */
    boolean counts() {
        return !isHot() && decision.horizon() != Decision.FOR_GOOD;
    }

    /** Whether to plan again is worth it. To ask costs next to nothing. */
    boolean isOutgrownBy(Request request, Traffic now) {
        return isHot()
                ? now.hasChangedFrom(traffic)
                : decision.isColderThan(request, now) || now.failsDearly() != traffic.failsDearly();
    }

    /** Deeper rewrites spare code much of an interpreter's backtracking, so it is not judged by that. */
    Traffic forSuccessor(Request request, Traffic now) {
        return !isHot() && decision.heatFor(request, now) == Heat.HOT ? now.withoutRereads() : now;
    }

    /** Each replacement doubles it, so traffic that keeps changing costs few plans. */
    long workUntilReview(Request request, long work) {
        long horizon = decision.horizonAfter(request, work);
        return horizon == Decision.FOR_GOOD ? horizon : horizon << Math.min(replacements, MOST_DOUBLINGS);
    }

    /** The engine that every search begins in, if the plan has only fallbacks behind it. */
    @Nullable
    Searcher lead() {
        return searcher instanceof OrElse plan ? plan.first() : null;
    }
}
