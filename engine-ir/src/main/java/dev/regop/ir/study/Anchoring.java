package dev.regop.ir.study;

import dev.regop.ir.text.Anchor;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Assertion;
import dev.regop.ir.tree.Node.Group;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.ir.tree.Node.Sequence;
import dev.regop.ir.tree.Node.Wrapper;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the anchors that every match passes at its start and at its end. Null is always a safe answer.
 *
 * <p>An anchored pattern is tried at few starts. Perl's study notes the same (perlreguts). The walk goes inwards from
 * one edge, and {@code \b(^a|^b)+} gives {@code ^}. It ends where a match could avoid the anchor, or consume text
 * before it:
 *
 * <pre>
 * ^a|b        every choice must have it         matches "xb" at 1
 * (?:^a)?b    a loop must run at least once     matches "xb" at 1
 * (?m)\n^b    only tests may come before it     matches "x\nb" at 1, where no line starts
 * </pre>
 */
final class Anchoring {
    private Anchoring() {}

    static @Nullable Anchor atStart(Node node) {
        return atEdge(node, true);
    }

    static @Nullable Anchor atEnd(Node node) {
        return atEdge(node, false);
    }

    private static @Nullable Anchor atEdge(Node node, boolean start) {
        return switch (node.kind()) {
            case ASSERTION -> {
                Anchor anchor = ((Assertion) node).anchor();
                yield anchor.marksStart() == start && !anchor.isBreak() ? anchor : null;
            }
            case SEQUENCE -> amongOuterTests(node.children(), start);
            case BRANCH -> sharedBy(node.children(), start);
            case REPEAT -> ((Repeat) node).min() > 0 ? atEdge(((Repeat) node).body(), start) : null;
            case GROUP, ATOMIC -> atEdge(((Wrapper) node).body(), start);
            case EXACT, ANY_OF, TRIE, COMPOSED, TOKEN, BACK_REFERENCE, CALL, CONDITIONAL -> null;
            case LOOK, BOUNDARY, STATE_TEST, UNSET, KEEP, VERB -> null;
        };
    }

    private static @Nullable Anchor amongOuterTests(List<Node> items, boolean start) {
        for (int i = 0; i < items.size(); i++) {
            Node item = items.get(start ? i : items.size() - 1 - i);
            Anchor anchor = atEdge(item, start);
            if (anchor != null || !isTest(item)) {
                return anchor;
            }
        }
        return null;
    }

    private static @Nullable Anchor sharedBy(List<Node> choices, boolean start) {
        Anchor anchor = atEdge(choices.get(0), start);
        for (int i = 1; i < choices.size() && anchor != null; i++) {
            anchor = atEdge(choices.get(i), start) == anchor ? anchor : null;
        }
        return anchor;
    }

    /**
     * The loop over one set that every attempt begins with, or null. When an attempt fails after that loop has stopped
     * short of its maximum, a start inside the run would only try the same ends again. A back-reference could tell
     * the two apart ({@code (a+)b\1} on {@code aaba}), so callers must rule those out.
     */
    static @Nullable Repeat leadingRun(Node node) {
        if (node instanceof Group group) {
            return leadingRun(group.body());
        }
        if (node instanceof Sequence sequence) {
            for (int i = 0; i < sequence.items().size(); i++) {
                Node item = sequence.items().get(i);
                if (!isTest(item)) {
                    return leadingRun(item);
                }
            }
        }
        return node instanceof Repeat repeat && repeat.max() > 1 && Node.singleSet(repeat.body()) != null
                ? repeat
                : null;
    }

    private static boolean isTest(Node node) {
        return switch (node.kind()) {
            case ASSERTION, BOUNDARY, LOOK -> true;
            case EXACT, ANY_OF, TRIE, COMPOSED, BACK_REFERENCE, CALL, STATE_TEST, UNSET, KEEP, VERB -> false;
            case SEQUENCE, BRANCH, CONDITIONAL, REPEAT, GROUP, ATOMIC, TOKEN -> false;
        };
    }
}
