package dev.regop.parser.jdk;

import dev.regop.ir.study.Shapes;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Greed;
import dev.regop.parser.descent.Quantifier;
import dev.regop.parser.unicode.LineBreak;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Decides whether the JDK accepts a lookbehind. regop could run any, but a pattern that compiles here should compile
 * there.
 *
 * <p>The JDK wants a maximum length, and its answers fit a sum kept in an {@code int} that wraps around, checked for
 * wrapping at counted repeats only. So {@code xa+} passes and {@code xa+?} does not. The sum is used for nothing else.
 */
final class LookbehindCheck {
    /** How a repeat was spelled, which the tree does not show. */
    enum Form {
        /** {@code a*}, {@code [ab]{2,}}: one character, greedy, with no maximum. */
        RUN,
        /** {@code a?}. */
        OPTIONAL,
        /** {@code (?:ab)?}, which counts as a branch. */
        OPTIONAL_GROUP,
        /** {@code (?:a|b){2}}, which is always refused. */
        GROUP_LOOP,
        /** Any other repeat. */
        COUNTED;

        static Form ofOneWay(Quantifier quantifier, boolean oneCharacter) {
            if (quantifier.isOptional()) {
                return OPTIONAL;
            }
            return oneCharacter && quantifier.openEnded() && quantifier.greed() == Greed.GREEDY ? RUN : COUNTED;
        }
    }

    private final IdentityHashMap<Node, Form> forms = new IdentityHashMap<>();
    private boolean refused;

    void note(Node.Repeat repeat, Form form) {
        forms.put(repeat, form);
    }

    boolean accepts(Node body) {
        refused = false;
        lengthOf(body);
        return !refused;
    }

    /** A length in two parts, since the check for wrapping sees only what was added since the last branch. */
    private record Sum(int settled, int recent) {
        Sum plus(int length) {
            return new Sum(settled, recent + length);
        }

        Sum plusBranch(int longest) {
            return new Sum(total() + longest, 0);
        }

        int total() {
            return settled + recent;
        }
    }

    private int lengthOf(Node node) {
        return add(node, new Sum(0, 0)).total();
    }

    private Sum add(Node node, Sum sum) {
        return switch (node.kind()) {
            case EXACT -> sum.plus(Shapes.codePoints((Node.Exact) node).length);
            case ANY_OF -> sum.plus(1);
            case BRANCH -> LineBreak.is(node) ? sum.plus(2) : sum.plusBranch(longestOf(node.children()));
            case REPEAT -> addRepeat((Node.Repeat) node, sum);
            case ATOMIC -> addEnclosed(((Node.Atomic) node).body(), sum);
            case SEQUENCE, GROUP -> {
                Sum all = sum;
                for (Node child : node.children()) {
                    all = add(child, all);
                }
                yield all;
            }
            case BACK_REFERENCE -> refuseIf(true, sum);
            case COMPOSED, TOKEN, LOOK, ASSERTION, BOUNDARY -> sum;
            case TRIE, CONDITIONAL, STATE_TEST, CALL, VERB, UNSET, KEEP ->
                throw new IllegalArgumentException("Java's syntax has no " + node.kind());
        };
    }

    private int longestOf(List<Node> choices) {
        int longest = -1;
        for (Node choice : choices) {
            longest = Math.max(longest, lengthOf(choice));
        }
        return longest;
    }

    /** Adds a node whose branches hide nothing from the checks after it. */
    private Sum addEnclosed(Node node, Sum sum) {
        return sum.plus(add(node, sum).total() - sum.total());
    }

    private Sum addRepeat(Node.Repeat repeat, Sum sum) {
        return switch (forms.getOrDefault(repeat, Form.COUNTED)) {
            case RUN -> sum.plus(repeat.max());
            case OPTIONAL -> addEnclosed(repeat.body(), sum);
            case OPTIONAL_GROUP -> sum.plusBranch(Math.max(0, lengthOf(repeat.body())));
            case GROUP_LOOP -> refuseIf(true, sum);
            case COUNTED -> {
                Sum after = sum.plus(lengthOf(repeat.body()) * repeat.max());
                yield refuseIf(after.recent < sum.recent, after);
            }
        };
    }

    private Sum refuseIf(boolean condition, Sum sum) {
        refused |= condition;
        return sum;
    }
}
