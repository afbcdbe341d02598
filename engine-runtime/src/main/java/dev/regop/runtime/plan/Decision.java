package dev.regop.runtime.plan;

import dev.regop.ir.tree.Node;
import dev.regop.runtime.prefilter.EndAnchored;
import dev.regop.search.StartSearch;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plan, why it was chosen, and for how long it holds.
 *
 * @param main the backtracker that the plan is built around
 * @param horizon the work, in steps, after which the planner should be asked again; or {@link #FOR_GOOD}
 * @param regops the size of the pattern, on which the price of each heat depends
 */
public record Decision(Plan plan, Plan.Leaf main, Heat heat, List<String> reasons, long horizon, int regops) {
    public static final long FOR_GOOD = Long.MAX_VALUE;

    /**
     * How often a backtracker may re-read each unit, on top of a share for the size of the pattern. Everyday patterns
     * stay well below it, and beyond it a linear engine is faster.
     */
    private static final int REREADS_PER_UNIT = 24;

    public boolean isColderThan(Request request, Traffic traffic) {
        return heatFor(request, traffic).compareTo(heat) > 0;
    }

    public Heat heatFor(Request request, Traffic traffic) {
        return Heat.of(request.options(), traffic, regops);
    }

    /** The horizon anew, for a plan that stays although the work has reached this much. */
    public long horizonAfter(Request request, long work) {
        return horizon == FOR_GOOD ? FOR_GOOD : heat.horizon(request.options(), work, regops);
    }

    /** About how long HotSpot will take over the plan's code. */
    public long microsToCompile() {
        return Heat.microsToCompile(regops);
    }

    public boolean generatesCode() {
        return main instanceof Plan.Generated;
    }

    /** The rate of work up to which a backtracker is left alone, or 0 if no linear engine could take over. */
    public int stepsPerUnit() {
        return whyNotLinear() == null ? stepsPerUnit(regops) : 0;
    }

    static int stepsPerUnit(int regops) {
        return REREADS_PER_UNIT + regops / 2;
    }

    /** Whether a search that fails has read up to the end. */
    public boolean scans() {
        return main.starts().range() == StartSearch.Range.ALL && !(main.starts().filter() instanceof EndAnchored);
    }

    public @Nullable String whyNotLinear() {
        Node stateful = main.study().facts().stateful();
        return stateful == null ? null : Dialects.obstacle(stateful);
    }

    /** What runs, in order. Two decisions for one request that agree on this need only one searcher. */
    public List<String> steps() {
        List<String> steps = new ArrayList<>();
        for (String step : main.starts().describe()) {
            steps.add("start: " + step);
        }
        steps.addAll(plan.steps());
        return steps;
    }
}
