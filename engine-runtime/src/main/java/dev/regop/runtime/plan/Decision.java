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
