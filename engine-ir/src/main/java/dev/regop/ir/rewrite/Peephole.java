package dev.regop.ir.rewrite;

import dev.regop.ir.study.Shapes;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.AnyOf;
import dev.regop.ir.tree.Node.Atomic;
import dev.regop.ir.tree.Node.Branch;
import dev.regop.ir.tree.Node.Exact;
import dev.regop.ir.tree.Node.Greed;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.ir.tree.Node.Sequence;
import dev.regop.ir.tree.Node.Token;
import dev.regop.ir.tree.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Removes what the parser had to write down but no matcher needs. Each rule keeps the order in which ends are tried.
 *
 * <pre>
 * [a]          a          a class of one
 * a(?:bc)d     abcd       nested sequences flattened, and EXACTs merged
 * a|(?:bc|de)  a|bc|de    nested branches flattened
 * a|b|cd       [ab]|cd    neighbouring choices of one code point
 * x{1}y{0}     x
 * (?>ab)       ab         nothing to backtrack into
 * </pre>
 *
 * <p>Only neighbours are united: on "bc", {@code a|bc|b} takes both letters, and {@code [ab]|bc} one. .NET makes
 * reductions of this kind in {@code RegexNode.cs}.
 */
final class Peephole {
    private Peephole() {}

    static Node apply(Node node) {
        if (node instanceof AnyOf anyOf) {
            return of(anyOf);
        }
        if (node instanceof Sequence sequence) {
            return isFlat(sequence.items()) ? node : sequence(sequence.items(), sequence.span());
        }
        if (node instanceof Branch branch) {
            return branch(branch);
        }
        if (node instanceof Repeat repeat && repeat.max() <= 1 && repeat.min() == repeat.max()) {
            if (repeat.max() == 0) {
                return Sequence.empty(repeat.span());
            }
            return repeat.greed() == Greed.POSSESSIVE ? apply(new Atomic(repeat.body(), node.span())) : repeat.body();
        }
        if (node instanceof Atomic atomic && Shapes.hasOneWay(atomic.body())) {
            return atomic.body();
        }
        return node instanceof Token token ? token.body() : node;
    }

    private static Node of(AnyOf anyOf) {
        CodePointSet set = anyOf.set();
        return set.isSingle() && !CodePointSet.SURROGATES.contains(set.min())
                ? new Exact(Character.toString(set.min()), anyOf.span())
                : anyOf;
    }

    private static boolean isFlat(List<Node> items) {
        for (int i = 0; i < items.size(); i++) {
            Node item = items.get(i);
            if (item instanceof Sequence || (i > 0 && item instanceof Exact && items.get(i - 1) instanceof Exact)) {
                return false;
            }
        }
        return items.size() != 1;
    }

    /** The items, each of them flat already, as one flat node. */
    static Node sequence(List<Node> items, Span span) {
        return Sequence.of(merged(items, true), span);
    }

    private static Node branch(Branch branch) {
        List<Node> choices = merged(branch.choices(), false);
        return choices.size() > 1 && choices.size() == branch.choices().size()
                ? BottomUp.with(branch, choices)
                : Branch.of(choices, branch.span());
    }

    /** The children of a sequence or a branch, with those of its own kind opened and each run of neighbours made one. */
    private static List<Node> merged(List<Node> children, boolean inSequence) {
        List<Node> flat = new ArrayList<>(children.size() + 4);
        for (Node child : children) {
            if (inSequence ? child instanceof Sequence : child instanceof Branch) {
                flat.addAll(child.children());
            } else {
                flat.add(child);
            }
        }
        int kept = 0;
        for (int i = 0; i < flat.size(); kept++) {
            int end = i;
            while (end < flat.size() && merges(flat.get(end), inSequence)) {
                end++;
            }
            Node one = flat.get(i);
            if (end > i + 1) {
                one = inSequence ? joined(flat.subList(i, end)) : united(flat.subList(i, end));
            }
            flat.set(kept, one);
            i = Math.max(end, i + 1);
        }
        return flat.subList(0, kept);
    }

    private static boolean merges(Node child, boolean inSequence) {
        return inSequence ? child instanceof Exact : Node.singleSet(child) != null;
    }

    private static Node joined(List<Node> exacts) {
        StringBuilder text = new StringBuilder();
        for (Node exact : exacts) {
            text.append(((Exact) exact).text());
        }
        return new Exact(text.toString(), spanOf(exacts));
    }

    private static Node united(List<Node> singles) {
        CodePointSet.Builder union = new CodePointSet.Builder();
        for (Node single : singles) {
            union.add(Objects.requireNonNull(Node.singleSet(single)));
        }
        return of(new AnyOf(union.build(), spanOf(singles)));
    }

    private static Span spanOf(List<Node> nodes) {
        return nodes.get(0).span().through(nodes.get(nodes.size() - 1).span());
    }
}
