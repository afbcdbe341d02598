package dev.regop.ir.study;

import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.ComposedLookup;
import dev.regop.ir.text.Encoding;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.AnyOf;
import dev.regop.ir.tree.Node.Conditional;
import dev.regop.ir.tree.Node.Exact;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.ir.tree.Node.Trie;
import dev.regop.ir.tree.Node.Wrapper;
import java.util.List;

/**
 * How many units a node consumes: those of UTF-16, unless an encoding is given. Too wide a range only costs time; too
 * narrow a range loses matches. An ACCEPT is not allowed for, so a node with one needs its {@link Outline} measured.
 * Sums stop at {@link Node#UNBOUNDED}.
 */
public record Length(int min, int max) {
    public static final Length ZERO = new Length(0, 0);
    private static final Length ONE = new Length(1, 1);
    private static final Length ONE_OR_TWO = new Length(1, 2);
    private static final int SHORT = 16;

    /** Every node is measured when a pattern is compiled, so the common results are shared. By maximum, then minimum. */
    private static final Length[] COMMON = new Length[(SHORT + 1) * SHORT];

    static {
        for (int i = 0; i < COMMON.length; i++) {
            COMMON[i] = new Length(i % SHORT, i / SHORT == SHORT ? Node.UNBOUNDED : i / SHORT);
        }
    }

    static Length between(int min, int max) {
        return min < SHORT && (max < SHORT || max == Node.UNBOUNDED)
                ? COMMON[Math.min(max, SHORT) * SHORT + min]
                : new Length(min, max);
    }

    public static Length of(Node node) {
        return of(node, Encoding.UTF_16);
    }

    public static Length of(Node node, Encoding encoding) {
        return switch (node.kind()) {
            case EXACT -> of(((Exact) node).text(), encoding);
            case ANY_OF -> encoding == Encoding.UTF_16 ? of(((AnyOf) node).set()) : inBytes(((AnyOf) node).set());
            case TRIE -> anyWord(((Trie) node).words(), encoding);
            case COMPOSED -> between(1, encoding.width(Character.MAX_CODE_POINT) * ComposedLookup.MAX_CODE_POINTS);
            case SEQUENCE -> sum(node.children(), encoding);
            case BRANCH -> anyChoice(node.children(), encoding);
            case CONDITIONAL -> of(((Conditional) node).yes(), encoding).or(of(((Conditional) node).no(), encoding));
            case REPEAT -> of(((Repeat) node).body(), encoding).times(((Repeat) node).min(), ((Repeat) node).max());
            case GROUP, ATOMIC, TOKEN -> of(((Wrapper) node).body(), encoding);
            case BACK_REFERENCE, CALL -> between(0, Node.UNBOUNDED);
            case LOOK, ASSERTION, BOUNDARY, STATE_TEST, UNSET, KEEP, VERB -> ZERO;
        };
    }

    private static Length of(String text, Encoding encoding) {
        int units = encoding.encode(text).length();
        return between(units, units);
    }

    private static Length sum(List<Node> items, Encoding encoding) {
        Length sum = ZERO;
        for (int i = 0; i < items.size(); i++) {
            sum = sum.plus(of(items.get(i), encoding));
        }
        return sum;
    }

    private static Length anyChoice(List<Node> choices, Encoding encoding) {
        Length any = of(choices.get(0), encoding);
        for (int i = 1; i < choices.size(); i++) {
            any = any.or(of(choices.get(i), encoding));
        }
        return any;
    }

    private static Length anyWord(List<String> words, Encoding encoding) {
        Length any = of(words.get(0), encoding);
        for (int i = 1; i < words.size(); i++) {
            any = any.or(of(words.get(i), encoding));
        }
        return any;
    }

    private static Length inBytes(CodePointSet set) {
        if (set.isEmpty()) {
            return ONE;
        }
        // A surrogate stands for one malformed byte, and lies among the code points that take three.
        int widest = Encoding.UTF_8.width(set.max());
        return set.intersects(CodePointSet.SURROGATES)
                ? between(1, Math.max(3, widest))
                : between(Encoding.UTF_8.width(set.min()), widest);
    }

    public static Length of(CodePointSet set) {
        if (set.isEmpty() || set.max() <= Character.MAX_VALUE) {
            return ONE;
        }
        return set.min() > Character.MAX_VALUE ? between(2, 2) : ONE_OR_TWO;
    }

    public boolean isFixed() {
        return min == max && max != Node.UNBOUNDED;
    }

    public Length plus(Length next) {
        return between(clamp((long) min + next.min), clamp((long) max + next.max));
    }

    public Length or(Length other) {
        return between(Math.min(min, other.min), Math.max(max, other.max));
    }

    public Length times(int least, int most) {
        return between(clamp((long) min * least), clamp((long) max * most));
    }

    private static int clamp(long length) {
        return (int) Math.min(length, Node.UNBOUNDED);
    }

    /** {@code 3}, {@code 3..5} or {@code 3..inf}. */
    @Override
    public String toString() {
        return isFixed() ? Integer.toString(min) : min + ".." + (max == Node.UNBOUNDED ? "inf" : max);
    }
}
