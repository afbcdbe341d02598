package dev.regop.ir.rewrite;

import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Group;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.ir.tree.Node.Sequence;
import dev.regop.ir.tree.Node.Unset;
import java.util.ArrayList;
import java.util.List;

/**
 * Spells out POSIX's rule that entering a group unsets the groups inside it: in {@code ((a)|b)*}, group 1 begins by
 * unsetting group 2. Unlike the other passes, this one is no optimisation. Outside a loop there is nothing to unset.
 *
 * <p>So on "ab", POSIX leaves group 2 unset, where Java keeps the "a" of the first iteration.
 */
public final class GroupResets {
    /** Groups are numbered as they open, so those inside a group run from its successor to the last one seen. */
    private int lastGroup;

    private GroupResets() {}

    public static Node apply(Node root) {
        return new GroupResets().rewrite(root, false);
    }

    private Node rewrite(Node node, boolean inLoop) {
        if (node instanceof Group group) {
            lastGroup = group.number();
            Node body = rewrite(group.body(), inLoop);
            if (inLoop && lastGroup > group.number()) {
                body = new Sequence(List.of(new Unset(group.number() + 1, lastGroup, node.span()), body), body.span());
            }
            return group.withBody(body);
        }
        List<Node> children = new ArrayList<>();
        for (Node child : node.children()) {
            children.add(rewrite(child, inLoop || (node instanceof Repeat repeat && repeat.max() > 1)));
        }
        return node.withChildren(children);
    }
}
