package dev.regop.parser.perl;

import dev.regop.ir.Limits;
import dev.regop.ir.study.Length;
import dev.regop.ir.study.Shapes;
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
        return switch (node.kind()) {
            case EXACT -> {
                int count = Shapes.codePoints((Node.Exact) node).length;
                yield new Length(count, count);
            }
            case ANY_OF -> ((Node.AnyOf) node).set().isEmpty() ? Length.ZERO : ONE;
            case SEQUENCE, ATOMIC, TOKEN -> sum(node.children(), depth + 1);
            case BRANCH, TRIE -> either(Shapes.choices(node), depth + 1);
            case CONDITIONAL -> either(liveBranches((Node.Conditional) node), depth + 1);
            case REPEAT ->
                sum(node.children(), depth + 1).times(((Node.Repeat) node).min(), ((Node.Repeat) node).max());
            case GROUP -> ofGroup((Node.Group) node, depth);
            case CALL -> {
                Node callee = callees.get(((Node.Call) node).group());
                yield callee != null && depth < DEEPEST_CALL ? measure(callee, depth + 1) : ANY;
            }
            case BACK_REFERENCE, COMPOSED -> ANY;
            case LOOK, ASSERTION, BOUNDARY, STATE_TEST, UNSET, KEEP, VERB -> Length.ZERO;
        };
    }

    private Length sum(List<Node> items, int depth) {
        Length sum = Length.ZERO;
        for (Node item : items) {
            sum = sum.plus(measure(item, depth));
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
        Length any = measure(choices.get(0), depth);
        for (int i = 1; i < choices.size(); i++) {
            any = any.or(measure(choices.get(i), depth));
        }
        return any;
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
