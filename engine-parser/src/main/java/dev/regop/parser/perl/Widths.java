package dev.regop.parser.perl;

import dev.regop.ir.Limits;
import dev.regop.ir.study.Length;
import dev.regop.ir.tree.Node;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * How many characters a node consumes, as Perl reckons it: in code points, and through calls. Which lookbehinds it
 * takes and which groups it unsets both depend on that.
 */
final class Widths {
    private static final Length ONE = new Length(1, 1);
    private static final Length ANY = new Length(0, Node.UNBOUNDED);

    /** Calls can chain without end. One that lies this many nodes deep is taken to have any width. */
    private static final int DEEPEST_CALL = Limits.NESTING;

    private final Map<Integer, Node> callees;
    private final IdentityHashMap<Node, Length> ofGroups = new IdentityHashMap<>();

    /** {@code callees} need not hold the whole pattern, since a call to that is always recursive. */
    Widths(Map<Integer, Node> callees) {
        this.callees = callees;
    }

    Length of(Node node) {
        return measure(node, 0);
    }

    private Length measure(Node node, int depth) {
        if (node instanceof Node.Exact exact) {
            int count = exact.text().codePointCount(0, exact.text().length());
            return new Length(count, count);
        } else if (node instanceof Node.AnyOf anyOf) {
            return anyOf.set().isEmpty() ? Length.ZERO : ONE;
        } else if (node instanceof Node.BackReference) {
            return ANY;
        } else if (node instanceof Node.Look) {
            return Length.ZERO;
        } else if (node instanceof Node.Call call) {
            Node callee = callees.get(call.group());
            return callee != null && depth < DEEPEST_CALL ? measure(callee, depth + 1) : ANY;
        } else if (node instanceof Node.Group group) {
            return ofGroup(group, depth);
        } else if (node instanceof Node.Repeat repeat) {
            return measure(repeat.body(), depth + 1).times(repeat.min(), repeat.max());
        } else if (node instanceof Node.Branch branch) {
            return either(branch.choices(), depth + 1);
        } else if (node instanceof Node.Conditional conditional) {
            return either(liveBranches(conditional), depth + 1);
        }
        Length sum = Length.ZERO;
        for (Node child : node.children()) {
            sum = sum.plus(measure(child, depth + 1));
        }
        return sum;
    }

    /** The branches that may run where the conditional stands, which those of DEFINE never do. */
    private static List<Node> liveBranches(Node.Conditional conditional) {
        // A test of a group that does not exist never holds either, but Perl counts its branch.
        boolean defines = conditional.test() instanceof Node.StateTest test
                && test.question() == Node.StateTest.Question.NEVER
                && test.group() == 0;
        return defines ? List.of(conditional.no()) : List.of(conditional.yes(), conditional.no());
    }

    private Length either(List<Node> choices, int depth) {
        int min = Node.UNBOUNDED;
        int max = 0;
        for (Node choice : choices) {
            Length width = measure(choice, depth);
            min = Math.min(min, width.min());
            max = Math.max(max, width.max());
        }
        return new Length(min, max);
    }

    private Length ofGroup(Node.Group group, int depth) {
        // While a group is being measured, a call to it is recursive and finds ANY here.
        Length width = ofGroups.putIfAbsent(group, ANY);
        if (width == null) {
            width = measure(group.body(), depth + 1);
            ofGroups.put(group, width);
        }
        return width;
    }
}
