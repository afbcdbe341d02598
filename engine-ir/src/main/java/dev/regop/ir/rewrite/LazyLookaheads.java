package dev.regop.ir.rewrite;

import dev.regop.ir.study.Lead;
import dev.regop.ir.study.Shapes;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Greed;
import dev.regop.ir.tree.Node.Group;
import dev.regop.ir.tree.Node.Keep;
import dev.regop.ir.tree.Node.Look;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.ir.tree.Node.Sequence;
import java.util.ArrayList;
import java.util.List;

/**
 * Has a lookahead stop at the first place that will do: {@code (?=.*\d)} becomes {@code (?=.*?\d)}. Without a group
 * inside, nothing can tell which way it matched.
 */
final class LazyLookaheads {
    private LazyLookaheads() {}

    static Node apply(Node node) {
        if (!(node instanceof Look look)
                || look.behind()
                || !(look.body() instanceof Sequence body)
                || body.items().size() < 2
                || !(body.items().get(0) instanceof Repeat run)
                || run.greed() != Greed.GREEDY
                || Shapes.singleSet(run.body()) == null
                || Shapes.find(body, inner -> inner instanceof Group || inner instanceof Keep) != null) {
            return node;
        }
        List<Node> items = new ArrayList<>(body.items());
        // A lazy run is only fast if it can skip to what follows it.
        if (Lead.of(new Sequence(items.subList(1, items.size()), body.span())).mayBeEmpty()) {
            return node;
        }
        items.set(0, new Repeat(run.body(), run.min(), run.max(), Greed.LAZY, run.span()));
        return look.withBody(body.withChildren(items));
    }
}
