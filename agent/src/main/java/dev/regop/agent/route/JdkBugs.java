package dev.regop.agent.route;

import dev.regop.ir.study.FirstSet;
import dev.regop.ir.study.Length;
import dev.regop.ir.study.Shapes;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Tree;
import dev.regop.parser.JdkMisreadings;
import org.jspecify.annotations.Nullable;

/**
 * Tells from the shape of a pattern whether it can meet one of the JDK's bugs that docs/compatibility.md lists. It errs
 * on the side of yes. The bugs in the end flags and in a matcher's position need no rule, since those traces always
 * come from the JDK's engine.
 */
final class JdkBugs {
    private static final int SHARP_S = 0xDF;

    /** Where a group stands, as bits. It is sealed if the JDK does not unset it when it backtracks over it. */
    private static final int SEALED = 1;

    /** A match need not set the group anew. So {@code (?>(a))x|a} leaks, and {@code (?>(a))x} does not. */
    private static final int AVOIDABLE = 2;

    private static final int IN_LOOP = 4;
    private static final int IN_LOOKBEHIND = 8;

    private static final CodePointSet PAIRS = CodePointSet.SURROGATES.union(CodePointSet.SUPPLEMENTARY);

    private final boolean hasBackReference;

    /** The bug that the pattern can meet on any text, or null. */
    @Nullable
    String onAnyText;

    /** Whether it can meet one on a text that is not {@link Texts#isPlain plain}. */
    boolean needsPlainText;

    /** Whether it can meet one under transparent bounds. */
    boolean needsOpaqueBounds;

    JdkBugs(String regex, int flags, Tree tree) {
        hasBackReference = tree.hasBackReference();
        onAnyText = (flags & java.util.regex.Pattern.CANON_EQ) != 0
                ? "CANON_EQ"
                : JdkMisreadings.firstIn(regex, tree.root());
        FirstSet first = FirstSet.of(tree.root());
        // The JDK may start inside a pair.
        needsPlainText = first.mayBeEmpty() || first.set().intersects(CodePointSet.SURROGATES);
        visit(tree.root(), 0);
    }

    private void visit(Node node, int place) {
        int inside =
                switch (node.kind()) {
                    case EXACT -> {
                        needsPlainText |= (place & IN_LOOKBEHIND) != 0
                                && FirstSet.consumed(node).intersects(PAIRS);
                        yield place;
                    }
                    case ANY_OF -> inSet(((Node.AnyOf) node).set(), place);
                    case BOUNDARY, BACK_REFERENCE -> onPairs(place);
                    case TOKEN -> ((Node.Token) node).isCluster() ? onPairs(place) : place;
                    case COMPOSED -> note("CANON_EQ", place);
                    case ASSERTION -> {
                        needsOpaqueBounds |= (place & IN_LOOKBEHIND) != 0;
                        yield place;
                    }
                    case GROUP -> inGroup(place);
                    case ATOMIC -> place | SEALED;
                    case LOOK -> inLook((Node.Look) node, place);
                    case BRANCH -> place | AVOIDABLE;
                    case REPEAT -> inRepeat((Node.Repeat) node, place);
                    case SEQUENCE -> place;
                    case TRIE, CONDITIONAL, STATE_TEST, CALL, VERB, UNSET, KEEP ->
                        throw new IllegalArgumentException("Java's syntax has no " + node.kind());
                };
        for (Node child : node.children()) {
            visit(child, inside);
        }
    }

    private int inSet(CodePointSet set, int place) {
        boolean hasCapital = set.contains(Texts.CAPITAL_SHARP_S);
        boolean foldsSharpS =
                hasCapital == set.contains(SHARP_S) && hasCapital != set.contains(Texts.CAPITAL_SHARP_S - 1);
        needsPlainText |= foldsSharpS || ((place & IN_LOOKBEHIND) != 0 && set.intersects(PAIRS));
        return place;
    }

    private int inGroup(int place) {
        boolean leaks = (place & SEALED) != 0 && ((place & AVOIDABLE) != 0 || hasBackReference);
        return leaks ? note("a group that it may leave set after backtracking", place) : place;
    }

    private static int inLook(Node.Look look, int place) {
        return place | SEALED | (look.negated() ? AVOIDABLE : 0) | (look.behind() ? IN_LOOKBEHIND : 0);
    }

    private int inRepeat(Node.Repeat repeat, int place) {
        boolean mayBeEmpty = Length.of(repeat.body()).min() == 0;
        if (mayBeEmpty && hasBackReference) {
            note("a back-reference, and a loop whose body may be empty", place);
        }
        boolean isOptional = repeat.min() == 0 && repeat.max() == 1;
        // Of a loop with no choice in it, the JDK restores only the group that is the whole body, as in (a)* but not
        // (?:(a))*.
        boolean isRestored = repeat.body() instanceof Node.Group group
                && group.span().start() == repeat.span().start()
                && (place & IN_LOOP) == 0
                && !mayBeEmpty
                && !hasBackReference
                && !Shapes.contains(group.body(), Node.Group.class);
        boolean seals =
                repeat.greed() == Node.Greed.POSSESSIVE || (!isOptional && !isRestored && hasNoChoice(repeat.body()));
        return place | AVOIDABLE | (isOptional ? 0 : IN_LOOP) | (seals ? SEALED : 0);
    }

    /** Whether the JDK may take a loop's body for one with no choice. It does so for {@code \R}. */
    private static boolean hasNoChoice(Node node) {
        if (node instanceof Node.Look || node instanceof Node.Token) {
            return true;
        }
        boolean hasNone = !(node instanceof Node.Branch || (node instanceof Node.Repeat it && it.min() != it.max()));
        for (int i = 0; hasNone && i < node.children().size(); i++) {
            hasNone = hasNoChoice(node.children().get(i));
        }
        return hasNone;
    }

    private int onPairs(int place) {
        needsPlainText = true;
        return place;
    }

    private int note(String bug, int place) {
        onAnyText = onAnyText != null ? onAnyText : bug;
        return place;
    }
}
