package dev.regop.jit;

import dev.regop.search.scratch.SearchLimits;
import dev.regop.search.scratch.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * How generated code reaches a workspace. Most searches end before they need one.
 *
 * @param stepsPerUnit the rate of work at which the code hands over, or 0 for never
 */
public record Meter(SearchLimits limits, int stepsPerUnit) {
    /** Whether anything depends on the steps. If not, the code does not count them. */
    boolean counts() {
        return stepsPerUnit > 0 || limits.any();
    }

    public Workspace open(@Nullable Workspace workspace, int origin) {
        return workspace != null ? workspace : Workspace.ofThread(limits).begin(origin, stepsPerUnit);
    }

    public Workspace refuel(@Nullable Workspace workspace, int origin, int pos, int fuel) {
        Workspace open = open(workspace, origin);
        open.fuel = fuel;
        open.refuel(pos);
        return open;
    }
}
