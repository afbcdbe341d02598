package dev.regop.runtime.plan;

import dev.regop.ir.Technique;
import dev.regop.ir.study.Study;
import dev.regop.search.StartSearch;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plan, why it was chosen, and for how long it holds.
 *
 * @param study what the plan's first engine runs
 * @param starts the positions that this engine tries
 * @param rewrites the passes for hot patterns that changed the tree
 * @param code the part of the plan that is generated for that study, if any
 * @param horizon the work, in steps, after which the planner should be asked again; or {@link #FOR_GOOD}
 */
public record Decision(
        Plan plan,
        Heat heat,
        Study study,
        StartSearch starts,
        List<Technique> rewrites,
        Plan.@Nullable Generated code,
        List<String> reasons,
        long horizon) {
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
        return code != null;
    }

    /** What runs, in order. Two decisions for one request that agree on this need only one searcher. */
    public List<String> steps() {
        List<String> steps = new ArrayList<>();
        for (String step : starts.describe()) {
            steps.add("start: " + step);
        }
        steps.addAll(plan.steps());
        return steps;
    }
}
