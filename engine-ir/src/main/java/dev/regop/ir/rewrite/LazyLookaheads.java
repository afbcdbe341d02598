package dev.regop.ir.rewrite;

import dev.regop.ir.study.FirstSet;
import dev.regop.ir.study.Shapes;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Greed;
import dev.regop.ir.tree.Node.Look;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.ir.tree.Node.Sequence;
import java.util.ArrayList;
import java.util.List;

/**
 * Has a lookahead stop at the first place that will do: {@code (?=.*\d)} becomes {@code (?=.*?\d)}. Without a group
 * inside, nothing can tell which way it matched. The rest must be a short test, since it is now tried at places that the
 * greedy run might never have come back to.
 *
 * <p>A group could tell: on "12", {@code (?=.*(\d))} captures "2", and the lazy form "1".
 */
final class LazyLookaheads {
    private static final int MOST_NODES = 32;

    private LazyLookaheads() {}

    static Node apply(Node node) {
        if (!(node instanceof Look look)
                || look.behind()
                || !(look.body() instanceof Sequence body)
                || body.items().size() < 2
                || !(body.items().get(0) instanceof Repeat run)
                || run.greed() != Greed.GREEDY
                || Node.singleSet(run.body()) == null) {
            return node;
        }
        List<Node> items = new ArrayList<>(body.items());
        Node rest = new Sequence(items.subList(1, items.size()), body.span());
        // A lazy run is only fast if it can skip to what follows it.
        if (Shapes.size(rest) > MOST_NODES
                || !isCheap(rest)
                || FirstSet.of(rest).mayBeEmpty()) {
            return node;
        }
        items.set(0, new Repeat(run.body(), run.min(), run.max(), Greed.LAZY, run.span()));
        return look.withBody(body.withChildren(items));
    }

    private static boolean isCheap(Node node) {
        return switch (node.kind()) {
            case EXACT, ANY_OF, ASSERTION, BOUNDARY -> true;
            case SEQUENCE, BRANCH -> node.children().stream().allMatch(LazyLookaheads::isCheap);
            case TRIE, COMPOSED, BACK_REFERENCE, CALL, CONDITIONAL, REPEAT, GROUP, ATOMIC, TOKEN -> false;
            case LOOK, STATE_TEST, UNSET, KEEP, VERB -> false;
        };
    }
}
