package dev.regop.runtime;

import dev.regop.ir.Mode;
import dev.regop.ir.program.Program;
import dev.regop.ir.study.Shapes;
import dev.regop.ir.text.Anchor;
import dev.regop.ir.tree.DeepTrees;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Assertion;
import dev.regop.ir.tree.Tree;
import dev.regop.runtime.searcher.interpret.InterpretedSearch;
import dev.regop.search.StartSearch;
import dev.regop.search.Subject;
import dev.regop.search.scratch.GaveUp;
import dev.regop.search.scratch.Workspace;
import java.util.List;

/**
 * Works out {@code hitEnd()} and {@code requireEnd()} by running a search again. They reveal the order in which the
 * JDK tries things, so this runs the tree as parsed, from every start with room for a match.
 */
final class EndProbe {
    private static final int STEPS_PER_UNIT = 256;

    private final Tree tree;
    private final Studied studied;
    private final Mode mode;
    private final InterpretedSearch plain;

    EndProbe(Tree tree, Mode mode) {
        this.tree = tree;
        this.mode = mode;
        studied = Studied.of(tree, tree.root(), mode);
        plain = search(Program.Form.PLAIN);
    }

    private InterpretedSearch search(Program.Form form) {
        StartSearch starts = triesOneStart()
                ? StartSearch.plain(Mode.LOOKING_AT)
                : new StartSearch(
                        studied.facts().everyStartCounts()
                                ? 0
                                : studied.facts().length().min(),
                        StartSearch.Range.ALL,
                        null,
                        null,
                        null,
                        false);
        return new InterpretedSearch(studied.program(form), starts);
    }

    /** The JDK moves on from a failed start unless the very first thing in the pattern is {@code ^} or {@code \A}. */
    private boolean triesOneStart() {
        List<Node> items = Shapes.items(studied.root());
        return mode != Mode.FIND
                || (!items.isEmpty() && items.get(0) instanceof Assertion first && first.anchor() == Anchor.TEXT_START);
    }

    int flags(Subject subject, int start, Workspace workspace) {
        InterpretedSearch.Replay replay;
        try {
            int rate = studied.facts().stateful() == null ? STEPS_PER_UNIT : 0;
            replay = plain.replay(subject, start, workspace.begin(start, rate));
        } catch (GaveUp rereadsTooMuch) {
            replay = DeepTrees.walk(tree, () -> search(Program.Form.MEMOISING))
                    .replay(subject, start, workspace.begin(start, 0));
        }
        boolean ranOutOfStarts = !replay.matched() && !triesOneStart();
        return (replay.hitEnd() || ranOutOfStarts ? Engine.HIT_END : 0)
                | (replay.requireEnd() ? Engine.REQUIRE_END : 0);
    }
}
