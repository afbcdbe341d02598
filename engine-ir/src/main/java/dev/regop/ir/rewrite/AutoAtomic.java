package dev.regop.ir.rewrite;

import dev.regop.ir.study.FirstSet;
import dev.regop.ir.study.Follow;
import dev.regop.ir.study.Shapes;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.WordRule;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Atomic;
import dev.regop.ir.tree.Node.Greed;
import dev.regop.ir.tree.Node.Look;
import dev.regop.ir.tree.Node.Repeat;
import java.util.ArrayList;
import java.util.List;

/**
 * Drops the backtrack points to which going back cannot help.
 *
 * <pre>
 * \d+:        \d++:         what is given back is a digit, where a colon is needed
 * \w+\b       \w++\b        there is no boundary between two word characters
 * (?:ab|cd)e  (?>ab|cd)e    at most one choice can start at any place
 * x(?:a|ab)   x(?>a|ab)     nothing after it can fail
 * </pre>
 *
 * <p>The walk goes from right to left with the {@link Follow} of each node. The idea is PCRE2's auto-possessification
 * ({@code pcre2_auto_possess.c}), and .NET's in {@code RegexNode.cs}. These stay as they are, or the match would be
 * lost:
 *
 * <pre>
 * \w+\d          on "a1"     the rest can begin with what is given back
 * (?:a|ab)+c     on "abc"    an iteration has a second way
 * (?:a|ab){2}    on "aba"    nothing follows, but a required iteration can fail
 * \w*\b.         on "ab"     an empty run can end at a boundary
 * (?:a|ab)c      on "abc"    two choices start alike
 * (?:a+|b)a      on "aa"     a choice has a second way
 * (?&lt;=a|ab)c     on "abc"    a lookbehind has to end where it was asked
 * </pre>
 *
 * <p>So does a lazy loop where the rest may match anywhere: {@code a+?} takes one letter of "aa", and {@code a++}
 * both.
 */
final class AutoAtomic {
    private AutoAtomic() {}

    static Node apply(Node root) {
        return rewrite(root, Follow.ACCEPT);
    }

    private static Node rewrite(Node node, Follow follow) {
        return switch (node.kind()) {
            case SEQUENCE -> sequence(node, follow);
            case BRANCH -> branch(node, follow);
            case TRIE -> follow.certain() ? new Atomic(node, node.span()) : node;
            case REPEAT -> repeat((Repeat) node, follow);
            case GROUP, TOKEN, CONDITIONAL -> inside(node, follow);
            case ATOMIC -> inside(node, Follow.ACCEPT);
            case LOOK -> inside(node, ((Look) node).behind() ? Follow.UNKNOWN : Follow.ACCEPT);
            case EXACT, ANY_OF, COMPOSED, BACK_REFERENCE, CALL, ASSERTION, BOUNDARY, STATE_TEST, UNSET, KEEP, VERB ->
                node;
        };
    }

    /** Rewrites the children of a node, each of which has the same follow. */
    private static Node inside(Node node, Follow follow) {
        List<Node> children = new ArrayList<>();
        for (Node child : node.children()) {
            children.add(rewrite(child, follow));
        }
        return BottomUp.with(node, children);
    }

    private static Node sequence(Node sequence, Follow follow) {
        List<Node> items = new ArrayList<>(sequence.children());
        Follow rest = follow;
        for (int i = items.size() - 1; i >= 0; i--) {
            Node item = items.get(i);
            items.set(i, rewrite(item, rest));
            rest = rest.precededBy(item);
        }
        return BottomUp.with(sequence, items);
    }

    private static Node branch(Node branch, Follow follow) {
        Node result = inside(branch, follow);
        boolean settled = follow.certain()
                || (Shapes.eachHasOneWay(result.children()) && nextCodePointDecides(branch.children(), follow));
        return settled ? new Atomic(result, branch.span()) : result;
    }

    /** Whether no later choice can lead anywhere once an earlier one has matched. */
    private static boolean nextCodePointDecides(List<Node> choices, Follow follow) {
        CodePointSet later = follow.precededBy(choices.get(choices.size() - 1)).set();
        for (int i = choices.size() - 2; i >= 0; i--) {
            FirstSet lead = FirstSet.of(choices.get(i));
            if (lead.mayBeEmpty() || lead.set().intersects(later)) {
                return false;
            }
            later = later.union(lead.set());
        }
        return true;
    }

    private static Node repeat(Repeat repeat, Follow follow) {
        if (repeat.greed() == Greed.POSSESSIVE) {
            return inside(repeat, Follow.ACCEPT);
        }
        Node body = rewrite(repeat.body(), follow.afterIteration(repeat));
        boolean neverRetried = repeat.greed() == Greed.GREEDY && follow.certain() && repeat.min() <= 1;
        boolean possessive = neverRetried || (Shapes.hasOneWay(body) && onlyLongestCanDo(repeat, follow));
        return possessive
                ? new Repeat(body, repeat.min(), repeat.max(), Greed.POSSESSIVE, repeat.span())
                : BottomUp.with(repeat, List.of(body));
    }

    /** Whether the rest fails wherever the loop could have gone on. */
    private static boolean onlyLongestCanDo(Repeat repeat, Follow follow) {
        if (repeat.min() == repeat.max()) {
            return true;
        }
        FirstSet lead = FirstSet.of(repeat.body());
        if (lead.mayBeEmpty() || (repeat.greed() == Greed.LAZY && follow.open())) {
            return false;
        }
        if (follow.certain() || !lead.set().intersects(follow.set())) {
            return true;
        }
        WordRule rule = follow.boundary();
        return rule != null && repeat.min() > 0 && Node.singleSet(repeat.body()) != null && rule.takesAll(lead.set());
    }
}
