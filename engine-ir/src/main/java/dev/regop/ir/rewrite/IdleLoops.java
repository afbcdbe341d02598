package dev.regop.ir.rewrite;

import dev.regop.ir.study.Shapes;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Branch;
import dev.regop.ir.tree.Node.Greed;
import dev.regop.ir.tree.Node.Group;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.ir.tree.Node.Sequence;
import java.util.ArrayList;
import java.util.List;

/**
 * Cuts a lazy loop down to its minimum where the match is over once it has that: {@code =.+?} reads no more than {@code =.}
 * does. It is only sound where the first way to the pattern's end is the match.
 */
public final class IdleLoops {
    private IdleLoops() {}

    /** The node itself, if it has no such loop. */
    public static Node apply(Node last) {
        if (last instanceof Repeat loop && loop.greed() == Greed.LAZY) {
            return loop.min() == 0
                    ? Sequence.empty(loop.span())
                    : new Repeat(loop.body(), loop.min(), loop.min(), Greed.LAZY, loop.span());
        }
        List<Node> children = new ArrayList<>(last.children());
        if (last instanceof Branch || last instanceof Group) {
            children.replaceAll(IdleLoops::apply);
        } else if (last instanceof Sequence) {
            for (int i = children.size() - 1; i >= 0; i--) {
                children.set(i, apply(children.get(i)));
                if (!Shapes.isEmpty(children.get(i))) {
                    break;
                }
            }
        }
        return BottomUp.with(last, children);
    }
}
