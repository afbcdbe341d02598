package dev.regop.runtime;

import dev.regop.ir.Mode;
import dev.regop.ir.program.Program;
import dev.regop.ir.tree.DeepTrees;
import dev.regop.ir.tree.Tree;
import dev.regop.runtime.prefilter.StartPlanner;
import dev.regop.runtime.searcher.interpret.InterpretedSearch;
import dev.regop.search.Match;
import dev.regop.search.StartSearch;
import dev.regop.search.Starts;
import dev.regop.search.Subject;
import dev.regop.search.scratch.GaveUp;
import dev.regop.search.scratch.Workspace;
import java.util.Set;

/**
 * Runs the very first search of a pattern on its tree as parsed, and keeps nothing. Many patterns are used once, and
 * rewriting one costs more than a short search gains by it. Even the program is only made if there is a start to try.
 */
final class FirstSearch {
    /** The result of a search that turned out long enough to deserve a plan. */
    static final long TOO_LONG = -2;

    /** About what a plan and the automata of a linear engine cost to make, which a longer search may come to need. */
    private static final int MOST_STEPS = 65_536;

    private FirstSearch() {}

    static boolean suits(Tree tree, Options options) {
        return options.promotion() == Options.Promotion.WHEN_HOT
                && options.disabled().isEmpty()
                && !DeepTrees.isTooDeep(tree.nesting());
    }

    static long run(Tree tree, Mode mode, Subject subject, int start, int[] groups, Workspace workspace) {
        Studied studied = Studied.of(tree, tree.root(), mode);
        StartSearch starts = StartPlanner.cheap(studied.facts(), mode, Set.of());
        int first = new Starts(starts, subject, start).next(start);
        if (first < 0) {
            return Match.NONE;
        }
        workspace.begin(first, 0).handOverAfter(MOST_STEPS);
        try {
            return new InterpretedSearch(studied.program(Program.Form.THREADED), starts)
                    .search(subject, first, groups, workspace);
        } catch (GaveUp longSearch) {
            return TOO_LONG;
        }
    }
}
