package dev.regop.ir.rewrite;

import dev.regop.ir.study.Length;
import dev.regop.ir.study.Shapes;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Greed;
import dev.regop.ir.tree.Node.Group;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.ir.tree.Node.Sequence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Writes a short counted loop out, so that it needs no counter and no stack: {@code (?:ab){2,3}} becomes
 * {@code abab(?:ab)?}. The body must not match the empty string, since that would have ended the loop, and has no
 * group, so that each group keeps one place in the tree.
 *
 * <p>An empty iteration shows on "ab", where {@code (?:^|a){2}b} finds nothing, and {@code (?:^|a)(?:^|a)b} matches.
 */
final class Unrolling {
    private static final int LARGEST_RESULT = 64;

    private Unrolling() {}

    static Node apply(Node node) {
        if (!(node instanceof Repeat repeat) || !suits(repeat)) {
            return node;
        }
        Node optional = Sequence.empty(node.span());
        for (int count = repeat.min(); count < repeat.max(); count++) {
            Node body = Peephole.sequence(List.of(repeat.body(), optional), node.span());
            optional = new Repeat(body, 0, 1, repeat.greed(), node.span());
        }
        List<Node> items = new ArrayList<>(Collections.nCopies(repeat.min(), repeat.body()));
        items.add(optional);
        return Peephole.sequence(items, node.span());
    }

    private static boolean suits(Repeat repeat) {
        Node body = repeat.body();
        return repeat.max() > 1
                && repeat.max() <= 8
                && repeat.greed() != Greed.POSSESSIVE
                && Node.singleSet(body) == null
                && Shapes.size(body) * repeat.max() <= LARGEST_RESULT
                && Length.of(body).min() > 0
                && !Shapes.contains(body, Group.class);
    }
}
