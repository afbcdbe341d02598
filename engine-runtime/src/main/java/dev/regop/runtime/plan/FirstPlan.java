package dev.regop.runtime.plan;

import dev.regop.ir.Mode;
import dev.regop.ir.fused.FusedProgram;
import dev.regop.ir.fused.Fuser;
import dev.regop.ir.tree.DeepTrees;
import dev.regop.ir.tree.Tree;
import dev.regop.search.scratch.SearchLimits;
import org.jspecify.annotations.Nullable;

/**
 * The plan of a new pattern: the fused interpreter, on the tree as parsed. Most patterns are used a few times, and a
 * study would cost them more than all their searches. It stands apart from the {@link Planner} so that a program of such
 * patterns never loads that.
 */
public final class FirstPlan {
    /** In steps: the work that repays a study, and handing it to another thread. */
    public static final int HORIZON = 60_000;

    /**
     * The work of all new patterns together that repays the first study in a process. That one loads and compiles the planner,
     * in about as long as these steps take, and meanwhile HotSpot would not get on with the engine that is running.
     */
    public static final long ENTRANCE_FEE = 1_500_000;

    /** Higher than later plans allow, since to give up means to plan on the caller's time. */
    private static final int REREADS_PER_UNIT = 256;

    private FirstPlan() {}

    /** The program, or null if the pattern has to be studied before its first search. */
    public static @Nullable FusedProgram program(Request request) {
        Tree tree = request.tree();
        Options options = request.options();
        // A step limit should not be spent on text that a study would have refused unread.
        boolean suits = options.promotion() == Options.Promotion.WHEN_HOT
                && options.disabled().isEmpty()
                && options.limits().steps() == SearchLimits.NONE
                && !tree.goesBeyondJava()
                && tree.nesting() <= DeepTrees.SAFE_NESTING;
        return suits
                ? Fuser.fuse(
                        tree, tree.root(), request.mode() == Mode.MATCHES, request.inRegion(), !tree.hasBackReference())
                : null;
    }

    /** Even a pattern with no linear engine gives up, since its study may find a required string. */
    public static int stepsPerUnit(FusedProgram program) {
        return REREADS_PER_UNIT + program.size();
    }
}
