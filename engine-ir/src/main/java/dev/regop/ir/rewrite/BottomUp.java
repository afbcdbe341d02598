package dev.regop.ir.rewrite;

import dev.regop.ir.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Applies a local rule to every node, children first. A subtree that nothing changes is kept, not copied. */
final class BottomUp {
    private BottomUp() {}

    static Node rewrite(Node node, UnaryOperator<Node> rule) {
        if (node instanceof Node.Wrapper wrapper) {
            Node body = rewrite(wrapper.body(), rule);
            return rule.apply(same(body, wrapper.body()) ? node : wrapper.withBody(body));
        }
        List<Node> children = node.children();
        List<Node> changed = null;
        for (int i = 0; i < children.size(); i++) {
            Node child = rewrite(children.get(i), rule);
            if (!same(child, children.get(i))) {
                changed = changed == null ? new ArrayList<>(children) : changed;
                changed.set(i, child);
            }
        }
        return rule.apply(changed == null ? node : node.withChildren(changed));
    }

    /** The node with these children: itself, if they are the ones that it has. */
    static Node with(Node node, List<Node> children) {
        List<Node> old = node.children();
        for (int i = 0; i < old.size(); i++) {
            if (!same(children.get(i), old.get(i))) {
                return node.withChildren(children);
            }
        }
        return node;
    }

    @SuppressWarnings("ReferenceEquality") // equals would walk both subtrees
    static boolean same(Node one, Node other) {
        return one == other;
    }
}
