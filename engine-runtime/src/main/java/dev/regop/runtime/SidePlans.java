package dev.regop.runtime;

import dev.regop.ir.tree.DeepTrees;
import dev.regop.runtime.plan.Plan;
import dev.regop.runtime.plan.Planner;
import dev.regop.runtime.plan.Request;
import dev.regop.runtime.searcher.Searchers;
import dev.regop.runtime.searcher.posix.PosixRule;
import dev.regop.search.Match;
import dev.regop.search.Searcher;
import org.jspecify.annotations.Nullable;

/**
 * What one {@link Request} needs only now and then, beside its searches. Threads may race to make each part, and all get a
 * whole one, since its fields are final.
 */
public final class SidePlans {
    private final Request request;
    private @Nullable EndFlags endFlags;
    private @Nullable PosixRule posixRule;
    private @Nullable ForLoops forLoops;

    private record ForLoops(@Nullable Searcher searcher) {}

    SidePlans(Request request) {
        this.request = request;
    }

    public EndFlags endFlags() {
        EndFlags made = endFlags;
        if (made == null) {
            made = DeepTrees.walk(request.tree(), () -> new EndFlags(request));
            endFlags = made;
        }
        return made;
    }

    /** For the groups that a search has left {@link Match#PENDING}. */
    PosixRule posixRule() {
        PosixRule rule = posixRule;
        if (rule == null) {
            rule = DeepTrees.walk(request.tree(), () -> PosixRule.of(request.tree()));
            posixRule = rule;
        }
        return rule;
    }

    /** The searcher of {@link Planner#forLoops}, if there is one. */
    @Nullable
    Searcher forLoops() {
        ForLoops made = forLoops;
        if (made == null) {
            made = DeepTrees.walk(request.tree(), () -> {
                Plan plan = Planner.forLoops(request);
                return new ForLoops(plan == null ? null : Searchers.interpreting(plan, request.options()));
            });
            forLoops = made;
        }
        return made.searcher;
    }
}
