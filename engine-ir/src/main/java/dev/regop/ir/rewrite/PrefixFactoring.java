package dev.regop.ir.rewrite;

import dev.regop.ir.study.FirstSet;
import dev.regop.ir.study.Shapes;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Branch;
import dev.regop.ir.tree.Node.Exact;
import dev.regop.ir.tree.Node.Sequence;
import dev.regop.ir.tree.Node.Trie;
import dev.regop.ir.tree.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * Hoists what the choices of a branch start with: {@code get|put|gone} becomes {@code g(?:et|one)|put}. Only a piece
 * that matches in one way is hoisted, and a choice moves up only past choices that cannot match where it does.
 *
 * <p>The shared piece is then matched once and not for each choice, as in .NET's {@code RegexNode.cs}. Either
 * condition matters:
 *
 * <pre>
 * a?a|a?b    on "ab" gives "a"     but a?(?:a|b) gives "ab"
 * ab|.c|a    on "ac" gives "ac"    but a(?:b|)|.c gives "a"
 * </pre>
 */
final class PrefixFactoring {
    /** Deeper splits save little, and every level costs thread stack in later passes. */
    private static final int MAX_DEPTH = 16;

    /** A branch with more levels of nodes is left alone, or nested branches would each add their splits to the depth. */
    private static final int DEEPEST_BRANCH = 48;

    /** How many earlier families a choice is compared with, which keeps the pass linear. */
    private static final int LOOK_BACK = 128;

    private PrefixFactoring() {}

    /** A trie of up to {@code largestTrie} units is spelled out as branches too. */
    static Node apply(Node node, int largestTrie) {
        Node spelled = node instanceof Trie trie && units(trie) <= largestTrie ? Shapes.asBranch(trie) : node;
        if (!(spelled instanceof Branch branch) || Shapes.isDeeperThan(branch, DEEPEST_BRANCH)) {
            return node;
        }
        List<List<Node>> choices = new ArrayList<>();
        for (Node choice : branch.choices()) {
            choices.add(pieces(choice));
        }
        List<Family> families = families(choices, branch.span(), LOOK_BACK);
        return node instanceof Branch && families.size() == choices.size() ? node : factor(families, branch.span(), 0);
    }

    static long units(Trie trie) {
        return trie.words().stream().mapToLong(String::length).sum();
    }

    /** The choice's items, with each literal cut into its code points. */
    private static List<Node> pieces(Node choice) {
        List<Node> pieces = new ArrayList<>();
        for (Node item : Shapes.items(choice)) {
            if (item instanceof Exact exact) {
                exact.text().codePoints().forEach(c -> pieces.add(new Exact(Character.toString(c), exact.span())));
            } else {
                pieces.add(item);
            }
        }
        return pieces;
    }

    private static Node factor(List<Family> families, Span span, int depth) {
        List<Node> factored = new ArrayList<>();
        for (Family family : families) {
            List<Node> first = family.members.get(0);
            int shared = family.members.size() == 1 ? first.size() : sharedLength(family.members);
            List<Node> items = new ArrayList<>(first.subList(0, shared));
            if (family.members.size() > 1) {
                List<List<Node>> rests = new ArrayList<>();
                family.members.forEach(member -> rests.add(member.subList(shared, member.size())));
                items.add(factor(families(rests, span, depth + 1 < MAX_DEPTH ? LOOK_BACK : 0), span, depth + 1));
            }
            factored.add(Peephole.sequence(items, span));
        }
        return Peephole.apply(new Branch(factored, span));
    }

    private static List<Family> families(List<List<Node>> choices, Span span, int lookBack) {
        List<Family> families = new ArrayList<>();
        for (List<Node> choice : choices) {
            FirstSet lead = FirstSet.of(new Sequence(choice, span));
            Family home = null;
            for (int i = families.size() - 1; i >= Math.max(0, families.size() - lookBack) && home == null; i--) {
                Family family = families.get(i);
                if (startAlike(family.members.get(0), choice, 0)) {
                    home = family;
                } else if (family.lead.overlaps(lead)) {
                    break;
                }
            }
            if (home == null) {
                home = new Family(lead);
                families.add(home);
            }
            home.members.add(choice);
            home.lead = home.lead.or(lead);
        }
        return families;
    }

    private static int sharedLength(List<List<Node>> members) {
        for (int length = 1; ; length++) {
            for (List<Node> member : members) {
                if (!startAlike(members.get(0), member, length)) {
                    return length;
                }
            }
        }
    }

    /** Whether both have, at {@code index}, the same piece that matches in one way. */
    private static boolean startAlike(List<Node> one, List<Node> other, int index) {
        if (index >= one.size() || index >= other.size()) {
            return false;
        }
        Node mine = one.get(index);
        Node theirs = other.get(index);
        CodePointSet set = Node.singleSet(mine);
        return set != null ? set.equals(Node.singleSet(theirs)) : Shapes.isSameTest(mine, theirs);
    }

    /** Choices that start with the same piece. */
    private static final class Family {
        final List<List<Node>> members = new ArrayList<>();
        FirstSet lead;

        Family(FirstSet lead) {
            this.lead = lead;
        }
    }
}
