package dev.regop.ir.study;

import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.AnyOf;
import dev.regop.ir.tree.Node.Assertion;
import dev.regop.ir.tree.Node.Atomic;
import dev.regop.ir.tree.Node.Boundary;
import dev.regop.ir.tree.Node.Branch;
import dev.regop.ir.tree.Node.Exact;
import dev.regop.ir.tree.Node.Group;
import dev.regop.ir.tree.Node.Look;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.ir.tree.Node.Sequence;
import dev.regop.ir.tree.Node.Trie;
import java.util.Arrays;
import java.util.List;

/** Finds what the last few code points of every match are. */
public final class Ending {
    private static final int LONGEST = 3;

    /** Counted from the end. A set may be too big, and is empty if no match reaches back that far. */
    private final CodePointSet.Builder[] columns = new CodePointSet.Builder[LONGEST];

    private Ending() {
        Arrays.setAll(columns, distance -> new CodePointSet.Builder());
    }

    /** A set for the last code point, one for that before it, and so on, as far as the shortest match reaches. */
    public static List<CodePointSet> of(Node root) {
        Ending ending = new Ending();
        int distances = ending.walk(root, 1);
        return Arrays.stream(ending.columns)
                .limit(Integer.numberOfTrailingZeros(distances))
                .map(CodePointSet.Builder::build)
                .toList();
    }

    /** Takes a bit for each distance from the end at which the node may end, and gives those at which it may start. */
    private int walk(Node node, int distances) {
        if (distances == 0 || node instanceof Assertion || node instanceof Boundary || node instanceof Look) {
            return distances;
        }
        if (node instanceof AnyOf anyOf) {
            return take(anyOf.set(), distances);
        }
        if (node instanceof Exact exact) {
            int[] codePoints = exact.text().codePoints().toArray();
            for (int i = codePoints.length - 1; i >= 0 && distances != 0; i--) {
                distances = take(CodePointSet.of(codePoints[i]), distances);
            }
            return distances;
        }
        if (node instanceof Sequence || node instanceof Group || node instanceof Atomic) {
            List<Node> items = node.children();
            for (int i = items.size() - 1; i >= 0; i--) {
                distances = walk(items.get(i), distances);
            }
            return distances;
        }
        if (node instanceof Branch || node instanceof Trie) {
            int starts = 0;
            for (Node choice : (node instanceof Trie trie ? Shapes.asBranch(trie) : node).children()) {
                starts |= walk(choice, distances);
            }
            return starts;
        }
        if (node instanceof Repeat repeat && repeat.max() <= 1) {
            return walk(repeat.body(), distances) | (repeat.min() == 0 ? distances : 0);
        }
        CodePointSet set = node instanceof Repeat repeat ? Shapes.singleSet(repeat.body()) : null;
        int fewest = set != null ? Math.min(LONGEST, ((Repeat) node).min()) : 0;
        int starts = 0;
        for (int count = 0; distances != 0; count++) {
            starts |= count >= fewest ? distances : 0;
            distances = take(set != null ? set : CodePointSet.ALL, distances);
        }
        return starts;
    }

    private int take(CodePointSet set, int distances) {
        for (int distance = 0; distance < LONGEST; distance++) {
            if ((distances >> distance & 1) != 0) {
                columns[distance].add(set);
            }
        }
        return distances << 1 & ((1 << LONGEST) - 1);
    }
}
