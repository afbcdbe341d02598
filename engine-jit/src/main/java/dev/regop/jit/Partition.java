package dev.regop.jit;

import dev.regop.ir.study.Length;
import dev.regop.ir.text.Encoding;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Branch;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.ir.tree.Node.Sequence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Chooses the subtrees that get a method of their own. The budget is set well under the size that HotSpot refuses to
 * compile, because it stops inlining {@code charAt} much sooner.
 */
final class Partition {
    /** In weights, of which a read of the input is {@link #READ}. */
    static final int BUDGET = 900;

    static final int SMALLEST_BUDGET = 400;

    private static final int READ = 10;
    private static final int CALL = 12;

    /** Also keeps a branch under the 127 choices that its table of bytes can tell apart. */
    private static final int CHOICE = 8;

    private final int budget;
    private final Encoding encoding;
    private final Set<Node> parts = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Node root;

    Partition(Node whole, int budget, Encoding encoding) {
        this.encoding = encoding;
        this.budget = budget;
        root = fit(whole).node;
    }

    /** The tree, with long sequences and branches regrouped so that the groups can be parts. */
    Node root() {
        return root;
    }

    boolean isPart(Node node) {
        return parts.contains(node);
    }

    private record Weighed(Node node, int weight) {}

    private Weighed fit(Node node) {
        List<Weighed> children = new ArrayList<>();
        int partsBefore = parts.size();
        for (Node child : node.children()) {
            Weighed fitted = fit(child);
            children.add(new Weighed(fitted.node, fitted.weight + (node instanceof Branch ? CHOICE : 0)));
        }
        int own = ownWeight(node);
        while (own + total(children) > budget && !children.isEmpty()) {
            children = outline(node, children);
        }
        // A subtree with no part in it is kept as it is, so that the leading run keeps its identity.
        return new Weighed(
                parts.size() == partsBefore ? node : node.withChildren(nodes(children)), own + total(children));
    }

    /** Gathers neighbours into parts that fit. The first stay in this method while there is room, as they run most. */
    private List<Weighed> outline(Node parent, List<Weighed> children) {
        List<Weighed> result = new ArrayList<>();
        boolean gathers = parent instanceof Sequence || parent instanceof Branch;
        int start = 0;
        for (int kept = 0; kept + children.get(start).weight <= budget / 3; start++) {
            kept += children.get(start).weight;
            result.add(children.get(start));
        }
        while (start < children.size()) {
            int end = start + 1;
            int weight = children.get(start).weight;
            while (gathers && end < children.size() && weight + children.get(end).weight <= budget) {
                weight += children.get(end++).weight;
            }
            List<Node> members = nodes(children.subList(start, end));
            Node part = members.size() == 1 ? new Sequence(members, parent.span()) : parent.withChildren(members);
            parts.add(part);
            result.add(new Weighed(part, CALL));
            start = end;
        }
        return result;
    }

    private static int total(List<Weighed> nodes) {
        return nodes.stream().mapToInt(Weighed::weight).sum();
    }

    private static List<Node> nodes(List<Weighed> weighed) {
        return weighed.stream().map(Weighed::node).toList();
    }

    private int ownWeight(Node node) {
        if (TextEmitter.isFixed(node, encoding)) {
            return node instanceof Repeat repeat
                    ? READ * Math.max(0, repeat.min() - 1)
                    : READ * Length.of(node, encoding).min();
        }
        return switch (node.kind()) {
            case SEQUENCE -> 0;
            case GROUP, ATOMIC -> READ / 2;
            case EXACT, ANY_OF, TRIE, COMPOSED, BACK_REFERENCE, CALL, BRANCH, CONDITIONAL, REPEAT, TOKEN -> 2 * READ;
            case LOOK, ASSERTION, BOUNDARY, STATE_TEST, UNSET, KEEP, VERB -> 2 * READ;
        };
    }
}
