package dev.regop.parser.unicode;

import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Span;
import java.util.List;

/** {@code \R}: a plain branch, since the JDK's gives back the LF of a CR LF, and hits the end after a last CR. */
public final class LineBreak {
    /** {@code \v}. */
    public static final CodePointSet VERTICAL_SPACE = CodePointSet.of("\n\u000B\f\r\u0085\u2028\u2029");

    public static final CodePointSet NOT_LINE_FEED = CodePointSet.of('\n').complement();

    private static final List<Node> CHOICES =
            List.of(new Node.Exact("\r\n", Span.NONE), new Node.AnyOf(VERTICAL_SPACE, Span.NONE));

    private LineBreak() {}

    public static Node at(Span span) {
        return new Node.Branch(CHOICES, span);
    }

    /** Whether the node is a {@code \R}. A branch that is written out has choices of its own. */
    @SuppressWarnings("ReferenceEquality")
    public static boolean is(Node node) {
        return node instanceof Node.Branch branch && branch.choices().get(0) == CHOICES.get(0);
    }
}
