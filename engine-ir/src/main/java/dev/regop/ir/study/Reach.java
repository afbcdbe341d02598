package dev.regop.ir.study;

import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Encoding;
import dev.regop.ir.text.Input;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Assertion;
import dev.regop.ir.tree.Node.Atomic;
import dev.regop.ir.tree.Node.Branch;
import dev.regop.ir.tree.Node.Exact;
import dev.regop.ir.tree.Node.Group;
import dev.regop.ir.tree.Node.Keep;
import dev.regop.ir.tree.Node.Look;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.ir.tree.Node.Sequence;
import java.util.List;

/**
 * A bound on how far a search has read, without running it again.
 *
 * <p>Each piece that every match passes through is known only by the units that it may read, lookarounds included, and
 * by how many. A walk over the text lets each piece in turn take all that it can. For {@code "[^"]*"} from the first
 * quote of {@code "ab" c}, that is a quote, two letters and a quote, so nothing beyond the space was read.
 *
 * <p>The walk also covers attempts that began earlier, since those are in the middle of some piece when they get to
 * where it begins. That is why a piece which takes nothing does not end it: in {@code <a b}, an attempt of
 * {@code <[^>]*>|b} at 0 reads to the end, though the match is at 3.
 */
public final class Reach {
    private final Needle.Stretch[] pieces;

    private final CodePointSet firstUnits;

    public Reach(Node root, Encoding encoding) {
        List<Node> spine = Shapes.spine(root);
        CodePointSet.Builder first = new CodePointSet.Builder();
        addFirst(root, first);
        firstUnits = encoding.unitsOf(first.build());
        pieces = new Needle.Stretch[spine.size()];
        for (int i = 0; i < pieces.length; i++) {
            Node node = spine.get(i);
            CodePointSet.Builder read = new CodePointSet.Builder();
            int most = (int) Math.min(add(node, read, encoding), Node.UNBOUNDED);
            Length length = Length.between(Length.of(node, encoding).min(), most);
            pieces[i] = new Needle.Stretch(encoding.unitsOf(read.build()), length);
        }
    }

    /** Adds what lets a node go on from its start, away from the end, and tells whether it may go on before anything. */
    private static boolean addFirst(Node node, CodePointSet.Builder first) {
        if (node instanceof Sequence || node instanceof Group || node instanceof Atomic) {
            for (Node item : node.children()) {
                if (!addFirst(item, first)) {
                    return false;
                }
            }
            return true;
        }
        if (node instanceof Branch || node instanceof Repeat) {
            boolean mayBeEmpty = node instanceof Repeat repeat && repeat.min() == 0;
            for (Node child : node.children()) {
                mayBeEmpty |= addFirst(child, first);
            }
            return mayBeEmpty;
        }
        if (node instanceof Assertion assertion && assertion.anchor().endsLine()) {
            first.add(Anchor.TERMINATORS);
            return false;
        }
        FirstSet own = FirstSet.of(node);
        if (node instanceof Exact) {
            first.add(own.set());
        } else {
            add(node, first, Encoding.UTF_16);
        }
        return own.mayBeEmpty();
    }

    /** Adds what a node may read, and gives how many units that is at most. */
    private static long add(Node node, CodePointSet.Builder read, Encoding encoding) {
        read.add(FirstSet.consumed(node));
        return Length.of(node, encoding).max() + addLooks(node, read, encoding);
    }

    private static long addLooks(Node node, CodePointSet.Builder read, Encoding encoding) {
        if (node instanceof Look look) {
            return add(look.body(), read, encoding);
        }
        // After \K, the start of a match no longer tells where its attempt began.
        if (Shapes.isControl(node)
                || node instanceof Keep
                || (node instanceof Assertion assertion && assertion.anchor().isBreak())) {
            read.add(CodePointSet.ALL);
            return Node.UNBOUNDED;
        }
        long most = 0;
        for (Node child : node.children()) {
            most += addLooks(child, read, encoding);
        }
        return most;
    }

    /** All that any piece may read. */
    public CodePointSet units() {
        CodePointSet read = CodePointSet.EMPTY;
        for (Needle.Stretch piece : pieces) {
            read = read.union(piece.units());
        }
        return read;
    }

    /** How far one attempt reads at most, or {@link Node#UNBOUNDED}. */
    public int longest() {
        long sum = 0;
        for (Needle.Stretch piece : pieces) {
            sum += piece.length().max();
        }
        return (int) Math.min(sum, Node.UNBOUNDED);
    }

    /** Every attempt stops at once before a unit that is not one of these. */
    public CodePointSet firstUnits() {
        return firstUnits;
    }

    /**
     * Whether every attempt that began by {@code start} has stayed before {@code limit}. False is always safe.
     *
     * @param isOnlyStart whether none began earlier
     */
    public boolean staysBefore(CharSequence text, int start, int limit, boolean isOnlyStart) {
        Input input = Input.of(text);
        int pos = start;
        boolean isOnlyWay = isOnlyStart;
        for (Needle.Stretch piece : pieces) {
            int before = pos;
            int end = pos + Math.max(0, Math.min(piece.length().max(), limit - pos));
            while (pos < end && piece.units().containsOften(input.unitAt(text, pos))) {
                pos++;
            }
            if (isOnlyWay && pos - before < piece.length().min()) {
                break;
            }
            isOnlyWay &= pos == before || piece.length().isFixed();
        }
        return pos < limit;
    }

    /** No attempt that begins from {@code floor} on, but before the result, gets as far as {@code limit}. */
    public int earliestStart(CharSequence text, int floor, int limit) {
        int pos = limit;
        for (int i = pieces.length - 1; i >= 0; i--) {
            pos = pieces[i].backFrom(text, pos, floor, Input.of(text));
        }
        return pos;
    }
}
