package dev.regop.ir.rewrite;

import dev.regop.ir.study.FirstSet;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.AnyOf;
import dev.regop.ir.tree.Node.Atomic;
import dev.regop.ir.tree.Node.Branch;
import dev.regop.ir.tree.Node.Greed;
import dev.regop.ir.tree.Node.Repeat;
import java.util.ArrayList;
import java.util.List;

/**
 * Lets a possessive loop take a whole run in one iteration: {@code (?:[^"\\]|\\.)*+} becomes {@code (?:[^"\\]++|\\.)*+}.
 * Each member of the run would have selected that same choice, and nothing counts the iterations or gives one back.
 *
 * <p>Without each condition, the match would change:
 *
 * <pre>
 * (?:[ab]|cd)*b       on "ab"     an iteration has to be given back
 * (?:[ab]|cd){2,}+    on "ab"     the iterations are counted
 * (?:bc|[ab])*+       on "abc"    an earlier choice takes over in the middle of the run
 * </pre>
 */
final class InnerRuns {
    /** Later choices are left alone, which keeps the pass linear. */
    private static final int MOST_CHOICES = 16;

    private InnerRuns() {}

    static Node apply(Node node) {
        if (!(node instanceof Repeat loop)
                || loop.greed() != Greed.POSSESSIVE
                || loop.min() > 1
                || loop.max() != Node.UNBOUNDED) {
            return node;
        }
        Node body = loop.body() instanceof Atomic atomic ? atomic.body() : loop.body();
        if (!(body instanceof Branch branch)) {
            return node;
        }
        List<Node> choices = new ArrayList<>(branch.choices());
        FirstSet earlier = new FirstSet(CodePointSet.EMPTY, false);
        for (int i = 0; i < Math.min(choices.size(), MOST_CHOICES); i++) {
            Node choice = choices.get(i);
            FirstSet lead = FirstSet.of(choice);
            if (choice instanceof AnyOf && !earlier.overlaps(lead)) {
                choices.set(i, new Repeat(choice, 1, Node.UNBOUNDED, Greed.POSSESSIVE, choice.span()));
                return loop.withBody(new Atomic(branch.withChildren(choices), branch.span()));
            }
            earlier = earlier.or(lead);
        }
        return node;
    }
}
