package dev.regop.parser;

import dev.regop.ir.study.Length;
import dev.regop.ir.study.Shapes;
import dev.regop.ir.text.WordRule;
import dev.regop.ir.tree.Node;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the constructs of Java syntax to which the JDK gives another meaning than regop. Its faults that show only on
 * some paths or some subjects, such as a leaked group, cannot be told from a pattern and are not looked for.
 */
public final class JdkMisreadings {
    /** Lengths stop here, one past what the JDK's sums can hold. */
    private static final long OVERFLOW = Integer.MAX_VALUE + 1L;

    private final String regex;

    /** The JDK looks behind by code points only if a pair is written as it is, in the lookbehind or after it. */
    private final int lastRawPair;

    private final IdentityHashMap<Node, Reach> reaches = new IdentityHashMap<>();

    /** What a node consumes, in code points, and a part of it that the JDK cannot measure for a lookbehind. */
    private record Reach(
            long min, long max, boolean needsPair, @Nullable String unmeasured) {
        static Reach of(long length, boolean needsPair) {
            return new Reach(length, length, needsPair, null);
        }

        Reach with(Reach other, long newMin, long newMax) {
            return new Reach(
                    Math.min(newMin, OVERFLOW),
                    Math.min(newMax, OVERFLOW),
                    needsPair || other.needsPair,
                    unmeasured != null ? unmeasured : other.unmeasured);
        }
    }

    private JdkMisreadings(String regex) {
        this.regex = regex;
        int last = regex.length() - 1;
        while (last >= 0 && !Character.isSupplementaryCodePoint(regex.codePointAt(last))) {
            last--;
        }
        this.lastRawPair = last;
    }

    /** Names one such construct, or returns null. The tree must be as the parser made it. */
    public static @Nullable String firstIn(String regex, Node root) {
        // A list in place of recursion, since the tree may be deep. Each node comes before its children.
        List<Node> nodes = new ArrayList<>(List.of(root));
        for (int i = 0; i < nodes.size(); i++) {
            if (!(nodes.get(i) instanceof Node.Token)) {
                nodes.addAll(nodes.get(i).children());
            }
        }
        JdkMisreadings search = new JdkMisreadings(regex);
        for (int i = nodes.size() - 1; i >= 0; i--) {
            search.reaches.put(nodes.get(i), search.measure(nodes.get(i)));
        }
        String found = null;
        for (int i = 0; i < nodes.size() && found == null; i++) {
            found = search.misreading(nodes.get(i));
        }
        return found;
    }

    private @Nullable String misreading(Node node) {
        if (node instanceof Node.Boundary boundary
                && boundary.rule() != WordRule.UNICODE
                && boundary.rule() != WordRule.ofRunningJdk()) {
            return "the option wordBoundary(" + boundary.rule() + ") on this JDK";
        } else if (node instanceof Node.Look && startsWith(node, "\\b")) {
            return "\\b{g}, which it makes depend on earlier matches";
        } else if (node instanceof Node.Look look && look.behind()) {
            return inLookbehind(look);
        } else if ((node instanceof Node.AnyOf || node instanceof Node.Composed) && hasStrayAmpersand(node)) {
            return "a lone or third & in an intersection of classes";
        }
        return reach(node).min == OVERFLOW ? "a shortest length that overflows an int" : null;
    }

    private @Nullable String inLookbehind(Node.Look look) {
        Reach body = reach(look.body());
        if (body.unmeasured != null) {
            return body.unmeasured + " in a lookbehind";
        } else if (body.needsPair && lastRawPair < look.span().start()) {
            return "an escaped supplementary character in a lookbehind";
        }
        return body.max == OVERFLOW ? "a lookbehind whose longest length overflows an int" : null;
    }

    /** Whether a class has, after an {@code &&}, a run of ampersands that is not another one. */
    private boolean hasStrayAmpersand(Node node) {
        if (!startsWith(node, "[")) {
            return false;
        }
        boolean inIntersection = false;
        int run = 0;
        for (int i = node.span().start(); i < node.span().end(); i++) {
            char c = regex.charAt(i);
            if (c == '&') {
                run++;
                continue;
            }
            if (run > 2 || (run == 1 && inIntersection)) {
                return true;
            }
            inIntersection |= run == 2;
            run = 0;
            i += c == '\\' ? 1 : 0;
        }
        return false;
    }

    private Reach measure(Node node) {
        return switch (node.kind()) {
            case EXACT -> {
                int length = Shapes.codePoints((Node.Exact) node).length;
                yield Reach.of(length, length < Length.of(node).min());
            }
            case ANY_OF -> Reach.of(1, Length.of(node).min() > 1);
            case COMPOSED -> new Reach(1, 1, false, "a class under CANON_EQ");
            case TOKEN -> new Reach(1, 2, false, startsWith(node, "\\X") ? "\\X" : null);
            case REPEAT -> {
                Node.Repeat repeat = (Node.Repeat) node;
                Reach body = reach(repeat.body());
                yield body.with(body, body.min * repeat.min(), body.max * repeat.max());
            }
            case BRANCH -> ofAny(node.children());
            case SEQUENCE, GROUP, ATOMIC -> ofAll(node.children());
            case LOOK, ASSERTION, BOUNDARY, BACK_REFERENCE -> Reach.of(0, false);
            case TRIE, CONDITIONAL, STATE_TEST, CALL, VERB, UNSET, KEEP ->
                throw new IllegalArgumentException("Java's syntax has no " + node.kind());
        };
    }

    private Reach ofAny(List<Node> choices) {
        Reach any = reach(choices.get(0));
        for (Node choice : choices) {
            Reach next = reach(choice);
            any = any.with(next, Math.min(any.min, next.min), Math.max(any.max, next.max));
        }
        return any;
    }

    private Reach ofAll(List<Node> items) {
        Reach all = Reach.of(0, false);
        for (Node item : items) {
            Reach next = reach(item);
            all = all.with(next, all.min + next.min, all.max + next.max);
        }
        return all;
    }

    private Reach reach(Node node) {
        return Objects.requireNonNull(reaches.get(node));
    }

    private boolean startsWith(Node node, String spelling) {
        return node.span().end() > node.span().start()
                && regex.startsWith(spelling, node.span().start());
    }
}
