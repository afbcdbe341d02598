package dev.regop.ir.study;

import dev.regop.ir.Mode;
import dev.regop.ir.text.Anchor;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Assertion;
import dev.regop.ir.tree.Node.Sequence;
import dev.regop.ir.tree.Span;
import dev.regop.ir.tree.Tree;
import java.util.ArrayList;
import java.util.List;

/** The nodes that one kind of search runs, which are the tree's own or rewritten ones, and their facts. */
public record Study(Tree tree, Node root, Facts facts) {
    public static Study of(Tree tree, Node root, Mode mode) {
        Node whole = mode == Mode.MATCHES ? toRegionEnd(root) : root;
        boolean mayBeStateful = tree.hasBackReference() || tree.goesBeyondJava();
        return new Study(tree, whole, Facts.of(whole, mayBeStateful, tree.encoding(), mode == Mode.FIND));
    }

    /** {@code matches()} is {@code lookingAt()} with the end of the region after it. */
    private static Node toRegionEnd(Node root) {
        List<Node> items = new ArrayList<>(Shapes.items(root));
        items.add(new Assertion(Anchor.REGION_END, Span.NONE));
        return new Sequence(items, root.span());
    }

    /** The study of a further rewrite of these nodes. */
    public Study rewritten(Node newRoot) {
        return of(tree, newRoot, Mode.FIND);
    }

    /** Whether a linear engine can run it. */
    public boolean isLinear() {
        return facts.stateful() == null;
    }
}
