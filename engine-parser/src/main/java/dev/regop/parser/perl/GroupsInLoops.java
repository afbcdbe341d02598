package dev.regop.parser.perl;

import dev.regop.ir.study.Length;
import dev.regop.ir.tree.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * Perl's rule for a group that is repeated no times. As a rule it keeps what an earlier round of an outer loop captured.
 * But Perl has a simpler loop for a group of one fixed width (CURLYM and CURLYN in perlreguts), and that one unsets it:
 * on "aba", {@code (?:a(b)?)+} leaves the group unset, and {@code (?:a(b+)?)+} does not.
 */
record GroupsInLoops(Widths widths) {
    /**
     * The node with an {@link Node.Unset} before each such loop whose group may be set already.
     *
     * @param revisited whether the node may run again after it has set its groups
     */
    Node withUnsets(Node node, boolean revisited) {
        boolean loops = node instanceof Node.Repeat repeat && repeat.max() > 1;
        List<Node> children = new ArrayList<>();
        boolean changed = false;
        for (Node child : node.children()) {
            Node rewritten = withUnsets(child, revisited || loops);
            children.add(rewritten);
            changed |= rewritten != child;
        }
        Node result = changed ? node.withChildren(children) : node;
        if (revisited
                && node instanceof Node.Repeat repeat
                && repeat.min() == 0
                && repeat.body() instanceof Node.Group group
                && isSimple(group)) {
            Node unset = new Node.Unset(group.number(), group.number(), node.span());
            return new Node.Sequence(List.of(unset, result), node.span());
        }
        return result;
    }

    private boolean isSimple(Node.Group group) {
        if (holdGroup(group.children())) {
            return false;
        }
        Length width = widths.of(group);
        return width.isFixed() && width.min() > 0;
    }

    /** Perl overlooks a group that lies in a loop of its own. */
    private static boolean holdGroup(List<Node> nodes) {
        boolean found = false;
        for (Node node : nodes) {
            found |= switch (node.kind()) {
                case GROUP -> true;
                case REPEAT -> false;
                case SEQUENCE, BRANCH, CONDITIONAL, ATOMIC, TOKEN, LOOK -> holdGroup(node.children());
                case EXACT, ANY_OF, TRIE, COMPOSED, BACK_REFERENCE, CALL -> false;
                case ASSERTION, BOUNDARY, STATE_TEST, UNSET, KEEP, VERB -> false;
            };
        }
        return found;
    }
}
