package dev.regop.runtime;

import dev.regop.ir.tree.DeepTrees;
import dev.regop.runtime.plan.Decision;
import dev.regop.runtime.plan.Decision.Heat;
import dev.regop.runtime.plan.Planner;
import dev.regop.runtime.plan.Request;
import dev.regop.runtime.plan.Traffic;
import dev.regop.runtime.searcher.OrElse;
import dev.regop.runtime.searcher.Searchers;
import dev.regop.search.Declined;
import dev.regop.search.DirectSearcher;
import dev.regop.search.Searcher;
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

    /** Plans for some traffic, and builds the searcher unless the last one does the same. */
    static ActivePlan after(@Nullable ActivePlan last, Request request, Traffic traffic, TrafficLog log) {
        if (DeepTrees.isTooDeep(request.tree().nesting())) {
            return DeepTrees.onLargeStack(() -> after(last, request, traffic, log));
        }
        ActivePlan hot = last != null && last.searcher != null && last.isHot() ? last : null;
        if (hot != null && !traffic.hasChangedFrom(hot.traffic)) {
            return hot;
        }
        int replacements = hot == null ? 0 : hot.replacements + 1;
        String refusal;
        try {
            Decision decision = Planner.plan(request, traffic);
            return hot != null && decision.steps().equals(hot.decision.steps())
                    ? new ActivePlan(decision, traffic, hot.searcher, hot.replacements)
                    : new ActivePlan(
                            decision,
                            traffic,
                            new Searchers(request.options(), log).build(decision.plan()),
                            replacements);
        } catch (Declined declined) {
            refusal = String.valueOf(declined.getMessage());
        } catch (StackOverflowError | OutOfMemoryError shortage) {
            if (traffic.refusal() != null) {
                throw shortage;
            }
            refusal = "planning it failed with " + shortage;
        }
        // The caller asked for a search, which the last plan or the interpreter can still do.
        return hot != null
                ? new ActivePlan(hot.decision, hot.traffic, hot.searcher, replacements)
                : after(null, request, traffic.refused(refusal), log);
    }

    boolean isHot() {
        return decision.heat() == Heat.HOT;
    }

    /** Each replacement doubles it, so traffic that keeps changing costs few plans. */
    long workUntilReview() {
        long horizon = decision.horizon();
        return horizon == Decision.FOR_GOOD ? horizon : horizon << Math.min(replacements, MOST_DOUBLINGS);
    }

    /** The generated code, if that comes first. */
    @Nullable
    DirectSearcher leadingCode() {
        return searcher instanceof OrElse plan && plan.first() instanceof DirectSearcher code ? code : null;
    }
}
