package dev.regop.runtime.plan;

import dev.regop.ir.Technique;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Greed;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.ir.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * The plan for {@code replaceAll} of a pattern that is one common class, or runs of one, such as {@code \s+} or
 * {@code [^0-9]}. Its matches lie so close together that searching for each would mostly be mispredicted branches.
 */
public record OnePassReplace(CodePointSet set, boolean takesRuns) {
    /** A class whose ASCII members are rarer is found faster by a search. */
    private static final double RAREST = 0.1;

    /** Null unless the pattern is of that kind, and nothing has to count its steps. */
    public static @Nullable OnePassReplace of(Tree tree, Options options) {
        Node root = tree.root();
        boolean takesRuns = root instanceof Repeat run
                && run.min() == 1
                && run.max() == Node.UNBOUNDED
                && run.greed() != Greed.LAZY;
        CodePointSet set = Node.singleSet(takesRuns ? ((Repeat) root).body() : root);
        boolean allowed = !options.disabled().contains(Technique.CLASS_RUNS)
                && options.promotion() != Options.Promotion.NEVER
                && !options.limits().any();
        return set != null && allowed && Frequency.GUESSED.ofCodePoints(set.intersection(CodePointSet.ASCII)) >= RAREST
                ? new OnePassReplace(set, takesRuns)
                : null;
    }
}
