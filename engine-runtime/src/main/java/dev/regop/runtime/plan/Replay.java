package dev.regop.runtime.plan;

import dev.regop.ir.program.Program;
import dev.regop.ir.study.Facts;
import dev.regop.ir.study.Reach;
import dev.regop.ir.study.Study;
import dev.regop.ir.tree.Rules;
import dev.regop.ir.tree.Tree;
import dev.regop.search.Goal;
import dev.regop.search.StartSearch;

/**
 * The plan for {@code hitEnd()} and {@code requireEnd()}. They reveal the order in which the JDK tries things, which
 * nearly every shortcut alters. So the search runs again, on the tree as parsed, from every start with room for a match.
 *
 * @param triesOneStart whether the JDK would try no second start
 * @param reach often shows that nothing needs to run
 */
public record Replay(Plan plan, boolean triesOneStart, Reach reach) {
    /** Higher than a search's own, since nothing has been done to spare this one its backtracking. */
    private static final int STEPS_PER_UNIT = 256;

    public static Replay of(Request request) {
        Tree tree = Dialects.forEngines(request.tree());
        Study study = Study.of(tree, tree.root(), request.mode());
        boolean oneStart = request.triesOneStart();
        Facts facts = study.facts();
        int minLength =
                oneStart || facts.everyStartCounts() ? 0 : facts.length().min();
        StartSearch.Range range = oneStart ? StartSearch.Range.FIRST_ONLY : StartSearch.Range.ALL;
        StartSearch starts = new StartSearch(minLength, range, null, null, null, false);
        // More input matters to the longest match if it could make any way of matching longer.
        Goal goal = tree.rules().choice() == Rules.Choice.FIRST ? Goal.FIRST_MATCH : Goal.EVERY_MATCH;
        Plan plain =
                new Plan.Interpreter(study, Program.Form.PLAIN, starts, study.isLinear() ? STEPS_PER_UNIT : 0, goal);
        Plan memo = new Plan.Interpreter(study, Program.Form.MEMOISING, starts, 0, goal);
        Plan plan = study.isLinear() ? new Plan.OrElse(plain, memo) : plain;
        if (study.isLinear() && Planner.canTellEnd(request)) {
            plan = new Plan.OrElse(new Plan.Fused(study, starts, true, STEPS_PER_UNIT, true), plan);
        }
        return new Replay(plan, oneStart, new Reach(study.root(), tree.encoding()));
    }
}
