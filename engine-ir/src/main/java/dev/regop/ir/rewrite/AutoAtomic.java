package dev.regop.ir.rewrite;

import dev.regop.ir.study.FirstSet;
import dev.regop.ir.study.Follow;
import dev.regop.ir.study.Shapes;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.WordRule;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Atomic;
import dev.regop.ir.tree.Node.Branch;
import dev.regop.ir.tree.Node.Conditional;
import dev.regop.ir.tree.Node.Greed;
import dev.regop.ir.tree.Node.Look;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.ir.tree.Node.Sequence;
import dev.regop.ir.tree.Node.Trie;
import java.util.ArrayList;
import java.util.Arrays;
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
 */
final class AutoAtomic {
    private AutoAtomic() {}

    static Node apply(Node root) {
        return rewrite(root, Follow.ACCEPT);
    }

    private static Node rewrite(Node node, Follow follow) {
        if (node instanceof Sequence sequence) {
            Node[] items = sequence.items().toArray(new Node[0]);
            Follow rest = follow;
            for (int i = items.length - 1; i >= 0; i--) {
                Node item = items[i];
                items[i] = rewrite(item, rest);
                rest = rest.precededBy(item);
            }
            return new Sequence(Arrays.asList(items), node.span());
        }
        if (node instanceof Branch branch) {
            return branch(branch, follow);
        }
        if (node instanceof Repeat repeat) {
            return repeat(repeat, follow);
        }
        if (node instanceof Conditional conditional) {
            return new Conditional(
                    rewrite(conditional.test(), follow),
                    rewrite(conditional.yes(), follow),
                    rewrite(conditional.no(), follow),
                    node.span());
        }
        if (node instanceof Look look) {
            return look.withBody(rewrite(look.body(), look.behind() ? Follow.UNKNOWN : Follow.ACCEPT));
        }
        if (node instanceof Node.Wrapper wrapper) {
            return wrapper.withBody(rewrite(wrapper.body(), node instanceof Atomic ? Follow.ACCEPT : follow));
        }
        return node instanceof Trie && follow.certain() ? new Atomic(node, node.span()) : node;
    }

    private static Node branch(Branch branch, Follow follow) {
        List<Node> choices = new ArrayList<>();
        boolean eachHasOneWay = true;
        for (Node choice : branch.choices()) {
            Node rewritten = rewrite(choice, follow);
            eachHasOneWay &= Shapes.hasOneWay(rewritten);
            choices.add(rewritten);
        }
        Node result = new Branch(choices, branch.span());
        boolean settled = follow.certain() || (eachHasOneWay && nextCodePointDecides(branch.choices(), follow));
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
            return repeat.withBody(rewrite(repeat.body(), Follow.ACCEPT));
        }
        Node body = rewrite(repeat.body(), follow.afterIteration(repeat));
        boolean neverRetried = repeat.greed() == Greed.GREEDY && follow.certain() && repeat.min() <= 1;
        boolean possessive = neverRetried || (Shapes.hasOneWay(body) && onlyLongestCanDo(repeat, follow));
        return new Repeat(
                body, repeat.min(), repeat.max(), possessive ? Greed.POSSESSIVE : repeat.greed(), repeat.span());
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
        return rule != null && repeat.min() > 0 && Shapes.singleSet(repeat.body()) != null && rule.takesAll(lead.set());
    }
}
