package dev.regop.runtime;

import dev.regop.ir.Mode;
import dev.regop.ir.Technique;
import dev.regop.ir.program.Program;
import dev.regop.ir.rewrite.Rewrites;
import dev.regop.ir.study.Shapes;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Tree;
import dev.regop.runtime.prefilter.StartPlanner;
import dev.regop.runtime.searcher.interpret.InterpretedSearch;
import dev.regop.search.StartSearch;
import dev.regop.search.Subject;
import dev.regop.search.scratch.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * How one kind of search runs from the first use on. It is cheap to make, since most patterns run once.
 *
 * @param stepsPerUnit the rate of work at which a backtracker hands over; 0 if there is no linear engine to take it
 */
record ColdPlan(
        Tree tree, Mode mode, Options options, Studied studied, Program program, StartSearch starts, int stepsPerUnit) {

    /**
     * How often a backtracker may re-read each unit, on top of a share for the size of the pattern. Everyday patterns
     * stay well below it, and beyond it a linear engine is faster.
     */
    private static final int REREADS_PER_UNIT = 24;

    static ColdPlan of(Tree tree, Mode mode, Options options) {
        Node root = control(tree) == null ? Rewrites.cheap(tree.root(), options.disabled()) : tree.root();
        Studied studied = Studied.of(tree, root, mode);
        Program program =
                studied.program(options.uses(Technique.PEEPHOLE) ? Program.Form.THREADED : Program.Form.PLAIN);
        StartSearch starts = StartPlanner.cheap(studied.facts(), mode, options.disabled());
        int stepsPerUnit = studied.facts().stateful() == null ? REREADS_PER_UNIT + program.size() / 2 : 0;
        return new ColdPlan(tree, mode, options, studied, program, starts, stepsPerUnit);
    }

    /** The first call or verb. A pattern with one is interpreted just as it was written. */
    static @Nullable Node control(Tree tree) {
        return tree.goesBeyondJava() ? Shapes.find(tree.root(), Shapes::isControl) : null;
    }

    boolean isLinear() {
        return stepsPerUnit > 0;
    }

    Node automaton() {
        return Rewrites.forAutomaton(studied.root(), options.disabled());
    }

    long interpret(Subject subject, int start, int[] groups, Workspace workspace) {
        return new InterpretedSearch(program, starts).search(subject, start, groups, workspace);
    }
}
