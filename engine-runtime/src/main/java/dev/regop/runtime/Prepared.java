package dev.regop.runtime;

import dev.regop.ir.Mode;
import dev.regop.ir.Technique;
import dev.regop.ir.rewrite.GroupResets;
import dev.regop.ir.study.MatchOrder;
import dev.regop.ir.study.Shapes;
import dev.regop.ir.tree.Node.Group;
import dev.regop.ir.tree.Node.Keep;
import dev.regop.ir.tree.Rules;
import dev.regop.ir.tree.Tree;
import dev.regop.search.Match;
import dev.regop.search.Subject;
import dev.regop.search.scratch.Workspace;
import java.util.ArrayList;
import java.util.List;

/**
 * A parsed pattern as the engines take it: a tree whose first match they look for, and the steps after that.
 *
 * <p>The longest match begins where the first one does, so every dialect shares the start search and the generated code.
 * Where the study shows that the first match is already the one that the rules ask for, no step follows.
 */
record Prepared(Tree tree, List<Finish> finishes) {
    static Prepared of(Tree parsed, Options options) {
        return parsed.rules().choice() == Rules.Choice.FIRST ? forFirst(parsed) : forLongest(parsed, options);
    }

    private static Prepared forFirst(Tree parsed) {
        Tree tree = ColdPlan.control(parsed) == null
                ? parsed
                : parsed.withRoot(new Group(0, parsed.root(), parsed.root().span()));
        return Shapes.contains(tree.root(), Keep.class)
                ? new Prepared(tree.withHiddenGroup(), List.of(new KeptStart(tree.groupCount() + 1)))
                : new Prepared(tree, List.of());
    }

    private static Prepared forLongest(Tree parsed, Options options) {
        boolean byPieces = parsed.rules().choice() == Rules.Choice.LONGEST_PIECES;
        Tree tree = byPieces ? parsed.withRoot(GroupResets.apply(parsed.root())) : parsed;
        MatchOrder order = options.uses(Technique.MATCH_ORDER) ? MatchOrder.of(parsed.root()) : MatchOrder.UNKNOWN;
        boolean resolvesPieces = byPieces && tree.groupCount() > 0 && !order.piecesLongestFirst();
        List<Finish> finishes = new ArrayList<>();
        if (!order.longestFirst()) {
            finishes.add(new LongestMatch(tree, options, tree.groupCount() > 0 && !resolvesPieces));
        }
        if (resolvesPieces) {
            finishes.add(new LongestPieces(parsed));
        }
        return new Prepared(tree, List.copyOf(finishes));
    }

    /** Moves the start to the last {@code \K} that was passed. */
    private record KeptStart(int hiddenGroup) implements Finish {
        @Override
        public long apply(Mode mode, Subject subject, long match, int[] groups, Workspace workspace) {
            int kept = groups[Group.startSlot(hiddenGroup)];
            // A lookaround can call a group with a \K in it, outside the match.
            return Match.of(Math.min(Math.max(kept, Match.start(match)), Match.end(match)), Match.end(match));
        }

        @Override
        public String describe() {
            return "move the start to \\K";
        }
    }
}
