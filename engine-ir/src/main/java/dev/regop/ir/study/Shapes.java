package dev.regop.ir.study;

import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Assertion;
import dev.regop.ir.tree.Node.Atomic;
import dev.regop.ir.tree.Node.Boundary;
import dev.regop.ir.tree.Node.Branch;
import dev.regop.ir.tree.Node.Exact;
import dev.regop.ir.tree.Node.Greed;
import dev.regop.ir.tree.Node.Group;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.ir.tree.Node.Sequence;
import dev.regop.ir.tree.Node.StateTest;
import dev.regop.ir.tree.Node.Token;
import dev.regop.ir.tree.Node.Trie;
import dev.regop.ir.tree.Node.Verb;
import dev.regop.ir.tree.Rules;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Small questions about the form of a node, which several passes ask. */
public final class Shapes {
    private Shapes() {}

    /** The items of a sequence, or else the node alone. */
    public static List<Node> items(Node node) {
        return node instanceof Sequence sequence ? sequence.items() : List.of(node);
    }

    /** The pieces that every match passes through, in order, without the groups around them. */
    public static List<Node> spine(Node node) {
        List<Node> spine = new ArrayList<>();
        addSpine(node, spine);
        return spine;
    }

    private static void addSpine(Node node, List<Node> spine) {
        if (node instanceof Sequence || node instanceof Group || node instanceof Atomic || node instanceof Token) {
            for (Node child : node.children()) {
                addSpine(child, spine);
            }
        } else {
            spine.add(node);
        }
    }

    /** Without {@link String#codePoints()}, whose stream would load dozens of classes in a first search. */
    public static int[] codePoints(Exact exact) {
        String text = exact.text();
        int[] codePoints = new int[text.codePointCount(0, text.length())];
        for (int i = 0, at = 0; i < codePoints.length; at += Character.charCount(codePoints[i++])) {
            codePoints[i] = text.codePointAt(at);
        }
        return codePoints;
    }

    /** Whether both are the same anchor or word boundary, wherever in the pattern they stand. */
    public static boolean isSameTest(Node one, Node other) {
        if (one instanceof Boundary a && other instanceof Boundary b) {
            return a.rule() == b.rule() && a.sides() == b.sides();
        }
        return one instanceof Assertion a && other instanceof Assertion b && a.anchor() == b.anchor();
    }

    public static boolean isEmpty(Node node) {
        return node instanceof Sequence sequence && sequence.items().isEmpty();
    }

    /** Whether the node has no second way to match, so that nothing ever backtracks into it. */
    public static boolean hasOneWay(Node node) {
        return switch (node.kind()) {
            case BRANCH, TRIE, COMPOSED, CALL -> false;
            case REPEAT -> {
                Repeat repeat = (Repeat) node;
                yield repeat.greed() == Greed.POSSESSIVE || (repeat.min() == repeat.max() && hasOneWay(repeat.body()));
            }
            case SEQUENCE, CONDITIONAL, GROUP, TOKEN -> eachHasOneWay(node.children());
            case EXACT, ANY_OF, BACK_REFERENCE, ATOMIC, LOOK, ASSERTION, BOUNDARY, STATE_TEST, UNSET, KEEP, VERB ->
                true;
        };
    }

    public static boolean eachHasOneWay(List<Node> nodes) {
        for (Node node : nodes) {
            if (!hasOneWay(node)) {
                return false;
            }
        }
        return true;
    }

    /** Whether what the node does depends on the path that led to it, and not only on the position. */
    public static boolean isStateful(Node node) {
        return switch (node.kind()) {
            case BACK_REFERENCE, CALL, VERB -> true;
            case STATE_TEST -> ((StateTest) node).question() == StateTest.Question.GROUP_SET;
            case EXACT, ANY_OF, TRIE, COMPOSED, ASSERTION, BOUNDARY, UNSET, KEEP -> false;
            case SEQUENCE, BRANCH, CONDITIONAL, REPEAT, GROUP, ATOMIC, TOKEN, LOOK -> false;
        };
    }

    /** Whether the node sends the match to another place in the pattern, which rewrites and generated code do not expect. */
    public static boolean isControl(Node node) {
        return switch (node.kind()) {
            case CALL, VERB -> true;
            case EXACT, ANY_OF, TRIE, COMPOSED, BACK_REFERENCE, ASSERTION, BOUNDARY, STATE_TEST, UNSET, KEEP -> false;
            case SEQUENCE, BRANCH, CONDITIONAL, REPEAT, GROUP, ATOMIC, TOKEN, LOOK -> false;
        };
    }

    public static @Nullable Node firstControl(Node node) {
        Node found = isControl(node) ? node : null;
        List<Node> children = node.children();
        for (int i = 0; i < children.size() && found == null; i++) {
            found = firstControl(children.get(i));
        }
        return found;
    }

    /** Whether a lookbehind tries its farthest start first. Where nothing could tell, the nearest is cheaper. */
    public static boolean startsFromAfar(Node lookbehindBody, Rules rules) {
        return rules.looksBehindFromAfar()
                && (contains(lookbehindBody, Group.class) || firstControl(lookbehindBody) != null);
    }

    public static boolean containsVerb(Node node, Verb.Action action) {
        return all(node, Verb.class).stream().anyMatch(verb -> verb.action() == action);
    }

    public static boolean contains(Node node, Class<? extends Node> kind) {
        return !all(node, kind).isEmpty();
    }

    /** Every node of a kind, in pattern order. */
    public static <T extends Node> List<T> all(Node node, Class<T> kind) {
        return addAll(node, kind, new ArrayList<>());
    }

    private static <T extends Node> List<T> addAll(Node node, Class<T> kind, List<T> found) {
        if (kind.isInstance(node)) {
            found.add(kind.cast(node));
        }
        for (Node child : node.children()) {
            addAll(child, kind, found);
        }
        return found;
    }

    /** The number of nodes, a trie's words counting as one each. */
    public static int size(Node node) {
        int size = node instanceof Trie trie ? trie.words().size() : 1;
        for (Node child : node.children()) {
            size += size(child);
        }
        return size;
    }

    /** Whether some node lies {@code depth} levels below this one. It recurses no further than that. */
    public static boolean isDeeperThan(Node node, int depth) {
        if (depth == 0) {
            return true;
        }
        for (Node child : node.children()) {
            if (isDeeperThan(child, depth - 1)) {
                return true;
            }
        }
        return false;
    }

    /** An optional piece as the branch that it stands for: {@code x?} is {@code x|}, and {@code x??} is {@code |x}. */
    public static Node asBranch(Repeat optional) {
        Node nothing = Sequence.empty(optional.span());
        Node branch = new Branch(
                optional.greed() == Greed.LAZY ? List.of(nothing, optional.body()) : List.of(optional.body(), nothing),
                optional.span());
        return optional.greed() == Greed.POSSESSIVE ? new Atomic(branch, optional.span()) : branch;
    }

    /** The choices of a branch or a trie. */
    public static List<Node> choices(Node node) {
        return (node instanceof Trie trie ? asBranch(trie) : node).children();
    }

    /** A trie as the branch that it stands for. */
    public static Branch asBranch(Trie trie) {
        List<Node> choices = new ArrayList<>();
        for (String word : trie.words()) {
            choices.add(word.isEmpty() ? Sequence.empty(trie.span()) : new Exact(word, trie.span()));
        }
        return new Branch(choices, trie.span());
    }
}
