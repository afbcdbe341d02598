package dev.regop.runtime.searcher.posix;

import dev.regop.ir.Limits;
import dev.regop.ir.study.Census;
import dev.regop.ir.study.Length;
import dev.regop.ir.text.Encoding;
import dev.regop.ir.tree.DeepTrees;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Group;
import dev.regop.ir.tree.Tree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node of a pattern as it was written, with what POSIX's rule for groups asks about it again and again. */
public final class Piece {
    final Node node;
    final List<Piece> parts;
    final Length length;

    /** The highest number of a group that is this piece or lies inside it; 0 if there is none. */
    final int lastGroup;

    // Threads may race to make this; each gets a whole one, since its fields are final.
    private @Nullable BackwardScan scan;

    public Piece(Node node, Encoding encoding) {
        this.node = node;
        List<Piece> children = new ArrayList<>();
        int last = node instanceof Group group ? group.number() : 0;
        for (Node child : node.children()) {
            Piece part = new Piece(child, encoding);
            children.add(part);
            last = Math.max(last, part.lastGroup);
        }
        parts = List.copyOf(children);
        length = Length.of(node, encoding);
        lastGroup = last;
    }

    /** The one part of a group or a repeat. */
    Piece body() {
        return parts.get(0);
    }

    boolean canSpan(int from, int to) {
        return to - from >= length.min() && to - from <= length.max();
    }

    /** The furthest that this could get from {@code from}, by its length alone, but no further than {@code limit}. */
    int reach(int from, int limit) {
        return from + Math.min(length.max(), limit - from);
    }

    /** Sets this group to a span, and unsets the groups inside it. */
    void enter(int from, int to, int[] groups) {
        int slot = Group.startSlot(((Group) node).number());
        groups[slot] = from;
        groups[slot + 1] = to;
        Arrays.fill(groups, slot + 2, 2 * lastGroup, -1);
    }

    IllegalArgumentException notPosix() {
        return new IllegalArgumentException("POSIX's rule for groups says nothing of a " + node.kind());
    }

    /** Null if this piece is too large for one. */
    @Nullable
    BackwardScan scan(Tree tree) {
        BackwardScan made = scan;
        if (made == null) {
            made = DeepTrees.walk(
                    tree, () -> Census.nfaStates(node, true) > Limits.PIECE_STATES ? null : new BackwardScan(node));
            scan = made;
        }
        return made;
    }
}
