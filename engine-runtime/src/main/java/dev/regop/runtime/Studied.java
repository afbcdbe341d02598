package dev.regop.runtime;

import dev.regop.ir.Mode;
import dev.regop.ir.program.Program;
import dev.regop.ir.study.Facts;
import dev.regop.ir.study.Shapes;
import dev.regop.ir.text.Anchor;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Assertion;
import dev.regop.ir.tree.Node.Sequence;
import dev.regop.ir.tree.Span;
import dev.regop.ir.tree.Tree;
import java.util.ArrayList;
import java.util.List;

/** The tree that one kind of search runs, with its facts. */
record Studied(Tree tree, Node root, Facts facts) {
    /** Studies {@code root}, which is the tree's own or a rewritten one. */
    static Studied of(Tree tree, Node root, Mode mode) {
        Node whole = mode == Mode.MATCHES ? toRegionEnd(root) : root;
        return new Studied(
                tree, whole, Facts.of(whole, tree.hasBackReference() || tree.goesBeyondJava(), tree.encoding()));
    }

    /** {@code matches()} is {@code lookingAt()} with the end of the region after it. */
    private static Node toRegionEnd(Node root) {
        List<Node> items = new ArrayList<>(Shapes.items(root));
        items.add(new Assertion(Anchor.REGION_END, Span.NONE));
        return new Sequence(items, root.span());
    }

    Program program(Program.Form form) {
        return Program.of(tree, root, facts, form);
    }
}
