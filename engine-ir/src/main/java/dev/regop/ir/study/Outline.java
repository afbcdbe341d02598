package dev.regop.ir.study;

import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Utf16;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.AnyOf;
import dev.regop.ir.tree.Node.Branch;
import dev.regop.ir.tree.Node.Call;
import dev.regop.ir.tree.Node.Conditional;
import dev.regop.ir.tree.Node.Exact;
import dev.regop.ir.tree.Node.Greed;
import dev.regop.ir.tree.Node.Group;
import dev.regop.ir.tree.Node.Look;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.ir.tree.Node.Sequence;
import dev.regop.ir.tree.Node.StateTest;
import dev.regop.ir.tree.Node.Trie;
import dev.regop.ir.tree.Node.Verb;
import dev.regop.ir.tree.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Redraws a tree as literal text and gaps, from which its length and its required strings can be read off. An outline
 * fits every match of the tree, and much else, so it is only ever studied and never run.
 *
 * <pre>
 * abcd|abxyd       ab.{1,2}d     what all choices begin and end with
 * (a\d)(?1)        a.a.          a call as the group that it calls
 * ab(*ACCEPT)cd    ab.*          nothing is certain after an ACCEPT
 * </pre>
 */
final class Outline {
    /** Calls multiply the size of an outline, and its depth. Past these bounds a call is a gap. */
    private static final int MOST_NODES_IN_CALLS = 10_000;

    private static final int DEEPEST_CALL = 40;

    private static final Length ANY = Length.between(0, Node.UNBOUNDED);

    /** Stands for one unit of UTF-16, and so for one to three bytes. */
    private static final Node ONE_UNIT = new AnyOf(CodePointSet.of(".\uFFFD"), Span.NONE);

    private final boolean inCodePoints;

    /** The groups that can be called, less those that are being called. */
    private final Map<Integer, Node> callable = new HashMap<>();

    private int openCalls;
    private int nodesInCalls;
    private int depth;

    private Outline(Node root, boolean inCodePoints) {
        this.inCodePoints = inCodePoints;
        noteGroups(root);
    }

    static Node of(Node root) {
        return new Outline(root, false).whole(root);
    }

    /** An outline in which each unit stands for a code point of the match. */
    static Node inCodePoints(Node root) {
        return new Outline(root, true).whole(root);
    }

    private void noteGroups(Node node) {
        if (node instanceof Group group) {
            callable.putIfAbsent(group.number(), group.body());
        }
        for (Node child : node.children()) {
            noteGroups(child);
        }
    }

    private Node whole(Node node) {
        List<Node> parts = new ArrayList<>();
        if (!add(node, parts)) {
            parts.add(gap(ANY));
        }
        return Sequence.of(parts, Span.NONE);
    }

    /** Adds the parts of a node. If an ACCEPT may cut it short, adds only those before that, and answers false. */
    private boolean add(Node node, List<Node> parts) {
        nodesInCalls += openCalls > 0 ? 1 : 0;
        depth++;
        boolean complete = addByKind(node, parts);
        depth--;
        return complete;
    }

    private boolean addByKind(Node node, List<Node> parts) {
        if (node instanceof Verb verb) {
            return verb.action() != Verb.Action.ACCEPT;
        }
        if (node instanceof Branch || node instanceof Trie) {
            return addChoices(Shapes.choices(node), parts);
        }
        if (node instanceof Conditional conditional) {
            boolean never = conditional.test() instanceof StateTest test && test.question() == StateTest.Question.NEVER;
            return addChoices(never ? List.of(conditional.no()) : List.of(conditional.yes(), conditional.no()), parts);
        }
        if (node instanceof Repeat repeat) {
            return addRepeat(repeat, parts);
        }
        if (node instanceof Call call) {
            addCall(call, parts);
        } else if (node.children().isEmpty() || node instanceof Look) {
            parts.add(leaf(node));
        } else {
            for (Node child : node.children()) {
                if (!add(child, parts)) {
                    return false;
                }
            }
        }
        return true;
    }

    private Node leaf(Node node) {
        if (node instanceof Exact exact) {
            int count = exact.text().codePointCount(0, exact.text().length());
            return inCodePoints && count < exact.text().length() ? gap(Length.between(count, count)) : exact;
        }
        return inCodePoints && node instanceof AnyOf ? ONE_UNIT : gap(Length.of(node));
    }

    private boolean addRepeat(Repeat repeat, List<Node> parts) {
        List<Node> body = new ArrayList<>();
        boolean complete = add(repeat.body(), body);
        if (complete) {
            parts.add(repeat.withBody(Sequence.of(body, Span.NONE)));
        } else if (repeat.min() > 0) {
            parts.addAll(body);
        }
        return complete;
    }

    private void addCall(Call call, List<Node> parts) {
        Node body = nodesInCalls < MOST_NODES_IN_CALLS && depth < DEEPEST_CALL ? callable.remove(call.group()) : null;
        if (body == null) {
            parts.add(gap(ANY));
            return;
        }
        openCalls++;
        parts.addAll(Shapes.items(whole(body)));
        openCalls--;
        callable.put(call.group(), body);
    }

    private boolean addChoices(List<Node> choices, List<Node> parts) {
        boolean complete = true;
        List<Node> outlines = new ArrayList<>();
        for (Node choice : choices) {
            List<Node> own = new ArrayList<>();
            complete &= add(choice, own);
            outlines.add(new Sequence(own, Span.NONE));
        }
        Length length = Length.of(new Branch(outlines, Span.NONE));
        String prefix = shared(outlines, true, length.min());
        String suffix = shared(outlines, false, length.min() - prefix.length());
        int known = prefix.length() + suffix.length();
        addText(prefix, parts);
        parts.add(gap(Length.between(
                length.min() - known, length.max() == Node.UNBOUNDED ? Node.UNBOUNDED : length.max() - known)));
        addText(suffix, parts);
        return complete;
    }

    /** The text, of {@code most} units or fewer, with which all the outlines start, or end. */
    private static String shared(List<Node> outlines, boolean atStart, int most) {
        String first = edge(outlines.get(0), atStart);
        int length = Math.min(first.length(), most);
        for (int i = 1; i < outlines.size() && length > 0; i++) {
            String other = edge(outlines.get(i), atStart);
            int agreeing = 0;
            while (agreeing < Math.min(length, other.length())
                    && unit(first, agreeing, atStart) == unit(other, agreeing, atStart)) {
                agreeing++;
            }
            length = agreeing;
        }
        int cut = atStart ? length : first.length() - length;
        int halfPair = Utf16.splitsPair(first, cut, 0, first.length()) ? 1 : 0;
        return atStart ? first.substring(0, cut - halfPair) : first.substring(cut + halfPair);
    }

    private static char unit(String text, int index, boolean fromStart) {
        return text.charAt(fromStart ? index : text.length() - 1 - index);
    }

    /** The text before an outline's first gap, or after its last. */
    private static String edge(Node outline, boolean atStart) {
        StringBuilder text = new StringBuilder();
        for (Node part : outline.children()) {
            if (part instanceof Exact exact) {
                text.append(exact.text());
            } else if (!Shapes.isEmpty(part)) {
                if (atStart) {
                    break;
                }
                text.setLength(0);
            }
        }
        return text.toString();
    }

    private static void addText(String text, List<Node> parts) {
        if (!text.isEmpty()) {
            parts.add(new Exact(text, Span.NONE));
        }
    }

    private static Node gap(Length length) {
        return length.max() == 0
                ? Sequence.empty(Span.NONE)
                : new Repeat(ONE_UNIT, length.min(), length.max(), Greed.GREEDY, Span.NONE);
    }
}
