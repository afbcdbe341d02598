package dev.regop.runtime.plan;

import java.util.ArrayList;
import java.util.List;

/**
 * A plan, why it was chosen, and for how long it holds.
 *
 * @param main the backtracker that the plan is built around
 * @param horizon the work, in steps, after which the planner should be asked again; or {@link #FOR_GOOD}
 */
public record Decision(Plan plan, Plan.Leaf main, Heat heat, List<String> reasons, long horizon) {
    public static final long FOR_GOOD = Long.MAX_VALUE;

    /** How much a plan may cost to make. */
    public enum Heat {
        /** Many patterns are used a few times, and rewriting one costs more than short searches gain by it. */
        NEW,
        /** Cheap rewrites, a prefilter without tables, and the interpreter. */
        COLD,
        /** The work done so far would have paid for the best that there is. */
        HOT
    }

    public boolean generatesCode() {
        return main instanceof Plan.Generated;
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
