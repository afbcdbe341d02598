package dev.regop.ir.rewrite;

import dev.regop.ir.study.Length;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Greed;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.ir.tree.Node.Sequence;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Fuses loops over the same set: {@code .*.*} and {@code (?:.+)*} become {@code .*}. Both forms first reach their
 * possible ends in the same order, provided that the loops are equally greedy and no group lies between them.
 *
 * <p>.NET does the same in {@code RegexNode.cs}. These would change their meaning:
 *
 * <pre>
 * a*?a*         takes all of "aa", and a*? takes nothing
 * a++a++        never matches, and a{2,}+ does
 * (?:a{2,})*    takes nothing of "a", and a* takes it all
 * </pre>
 */
final class LoopCoalescing {
    private LoopCoalescing() {}

    static Node apply(Node node) {
        if (node instanceof Repeat outer && outer.body() instanceof Repeat inner && isOpenEnded(outer)) {
            return isOpenEnded(inner) && Node.singleSet(inner.body()) != null
                    ? new Repeat(inner.body(), outer.min() * inner.min(), Node.UNBOUNDED, Greed.GREEDY, node.span())
                    : node;
        }
        if (!(node instanceof Sequence sequence)) {
            return node;
        }
        List<Node> items = new ArrayList<>();
        for (Node item : sequence.items()) {
            Node fused = items.isEmpty() ? null : fuse(items.get(items.size() - 1), item);
            if (fused == null) {
                items.add(item);
            } else {
                items.set(items.size() - 1, fused);
            }
        }
        return items.size() == sequence.items().size() ? node : Sequence.of(items, node.span());
    }

    private static boolean isOpenEnded(Repeat repeat) {
        return repeat.greed() == Greed.GREEDY && repeat.min() <= 1 && repeat.max() == Node.UNBOUNDED;
    }

    private static @Nullable Node fuse(Node left, Node right) {
        if (!(left instanceof Repeat || right instanceof Repeat)) {
            return null;
        }
        Repeat first = asRepeat(left);
        Repeat second = asRepeat(right);
        CodePointSet set = Node.singleSet(first.body());
        Greed greed = first.min() == first.max() ? second.greed() : first.greed();
        boolean agree = first.min() == first.max()
                || (greed != Greed.POSSESSIVE && (second.min() == second.max() || second.greed() == greed));
        Length counts = new Length(first.min(), first.max()).plus(new Length(second.min(), second.max()));
        if (set == null || !set.equals(Node.singleSet(second.body())) || !agree) {
            return null;
        }
        return new Repeat(
                first.body(), counts.min(), counts.max(), greed, left.span().through(right.span()));
    }

    private static Repeat asRepeat(Node node) {
        return node instanceof Repeat repeat ? repeat : new Repeat(node, 1, 1, Greed.GREEDY, node.span());
    }
}
