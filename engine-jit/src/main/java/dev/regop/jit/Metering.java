package dev.regop.jit;

import dev.regop.search.Overreading;
import dev.regop.search.scratch.SearchLimits;
import dev.regop.search.scratch.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * How generated code reaches a workspace. Most searches end before they need one.
 *
 * @param stepsPerUnit the rate of work at which the code gives up, or 0 for never
 */
public record Metering(SearchLimits limits, int stepsPerUnit) {
    /** Whether anything depends on the steps. If not, the code does not count them. */
    boolean counts() {
        return stepsPerUnit > 0 || limits.any();
    }

    /** Begins the code's go at a search, on the thread's workspace if it was given none. */
    public Workspace open(@Nullable Workspace given, int origin) {
        Workspace workspace = given != null ? given : Workspace.ofThread(limits);
        workspace.begin(origin, stepsPerUnit);
        return workspace;
    }

    /** Ends a search that has found a match. */
    public long close(Workspace workspace, int origin, long match) {
        return Overreading.checked(match, origin, workspace.steps(), stepsPerUnit);
    }

    public Workspace check(@Nullable Workspace opened, int origin) {
        Workspace workspace = opened != null ? opened : open(null, origin);
        workspace.checkLimits();
        return workspace;
    }

    public Workspace refuel(@Nullable Workspace opened, int origin, int pos, int fuel) {
        Workspace workspace = opened != null ? opened : open(null, origin);
        workspace.fuel = fuel;
        workspace.refuel(pos);
        return workspace;
    }
}
