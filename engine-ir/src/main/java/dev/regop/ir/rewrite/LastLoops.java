package dev.regop.ir.rewrite;

import dev.regop.ir.study.FirstSet;
import dev.regop.ir.study.Shapes;
import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Assertion;
import dev.regop.ir.tree.Node.Exact;
import dev.regop.ir.tree.Node.Greed;
import dev.regop.ir.tree.Node.Group;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.ir.tree.Node.Sequence;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes a loop possessive if the rest has to reach the end of the input, and could not get across an iteration that was
 * given back. {@code (?:\w+\.)+\w+$} becomes {@code (?:\w+\.)++\w+$}, since each iteration has a dot and the rest takes none.
 *
 * <p>This extends {@link AutoAtomic}, which sees only the next code point. Without each condition, a match would be
 * lost:
 *
 * <pre>
 * (?:a\.)+a            on "a.a."    the rest need not reach the end
 * (?:a\.)+[a.]+$       on "a.a."    the rest can get across an iteration
 * (?:a\.|a\.b)+c$      on "a.bc"    an iteration has a second way
 * </pre>
 */
final class LastLoops {
    /** Pieces further from the end are left alone, which keeps the pass linear. */
    private static final int FARTHEST = 8;

    private LastLoops() {}

    static Node apply(Node node) {
        if (!(node instanceof Sequence sequence) || sequence.items().isEmpty()) {
            return node;
        }
        int last = sequence.items().size() - 1;
        CodePointSet rest = leftAfter(sequence.items().get(last));
        if (rest == null) {
            return node;
        }
        List<Node> items = new ArrayList<>(sequence.items());
        for (int i = last - 1; i >= Math.max(0, last - FARTHEST); i--) {
            items.set(i, before(items.get(i), rest));
            rest = rest.union(FirstSet.consumed(items.get(i)));
        }
        return BottomUp.with(sequence, items);
    }

    /** What may lie between an anchor and the end of the input, or null if it is no such anchor. */
    private static @Nullable CodePointSet leftAfter(Node node) {
        if (!(node instanceof Assertion assertion)) {
            return null;
        }
        return switch (assertion.anchor()) {
            case TEXT_END, REGION_END -> CodePointSet.EMPTY;
            case LAST_LINE_END, UNIX_LAST_LINE_END -> Anchor.TERMINATORS;
            default -> null;
        };
    }

    private static Node before(Node node, CodePointSet rest) {
        if (node instanceof Group group) {
            return BottomUp.with(group, List.of(before(group.body(), rest)));
        }
        return node instanceof Repeat loop
                        && loop.greed() == Greed.GREEDY
                        && Node.singleSet(loop.body()) == null
                        && Shapes.hasOneWay(loop.body())
                        && blocks(loop.body(), rest)
                ? new Repeat(loop.body(), loop.min(), loop.max(), Greed.POSSESSIVE, loop.span())
                : node;
    }

    private static boolean blocks(Node body, CodePointSet rest) {
        return Shapes.spine(body).stream().anyMatch(piece -> {
            if (piece instanceof Exact) {
                return !rest.containsAll(FirstSet.consumed(piece));
            }
            FirstSet lead = FirstSet.of(piece);
            return !lead.mayBeEmpty() && !lead.set().intersects(rest);
        });
    }
}
