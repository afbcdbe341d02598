package dev.regop.ir.study;

import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Utf16;
import dev.regop.ir.text.WordRule;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Assertion;
import dev.regop.ir.tree.Node.Boundary;
import dev.regop.ir.tree.Node.Look;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.ir.tree.Node.Wrapper;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the rest of a pattern needs of the place where it starts. Unless it is open, the rest can only match at the limit
 * of the input or before a code point of the set. A bigger set, {@code open}, not {@code certain} and no
 * {@code boundary} are each always safe.
 *
 * <p>This is a grammar's FOLLOW set, worked out from right to left. PCRE2 asks the same in
 * {@code pcre2_auto_possess.c}. In {@code \d+(?:px)?;} the rest after the digits needs one of {@code [p;]}. Without
 * the semicolon it is certain.
 *
 * <p>Open is weaker than certain. In {@code (?:a+b?){2}} the rest after {@code a+} matches anywhere only in the second
 * iteration, and on "aa" the first has to give one back. A test consumes nothing but is not certain either:
 * {@code a+(?!b)} gives one back on "aab".
 *
 * @param open whether, at some counts of the loops around it, the rest matches anywhere; at the others the set holds
 * @param certain whether the rest matches anywhere, at all counts
 * @param boundary the rest begins with {@code \b} under this rule
 */
public record Follow(
        CodePointSet set,
        boolean open,
        boolean certain,
        @Nullable WordRule boundary) {
    /** The end of the pattern, or of an atomic group. */
    public static final Follow ACCEPT = new Follow(CodePointSet.EMPTY, true, true, null);

    public static final Follow UNKNOWN = needing(CodePointSet.ALL);

    /** A set that kept growing through a long row of optional pieces would make the study quadratic. */
    private static final int MOST_RANGES = 2048;

    private static Follow needing(CodePointSet set) {
        return new Follow(set, false, false, null);
    }

    /** Whether every match of {@code root}, which begins with a member of {@code startClass}, begins a word. */
    public static boolean startsAWord(Node root, @Nullable CodePointSet startClass) {
        WordRule rule = startClass == null ? null : UNKNOWN.precededBy(root).boundary;
        return startClass != null && rule != null && rule.takesAll(startClass);
    }

    /** For a rest that may go either way. */
    private Follow or(Follow other) {
        CodePointSet either = set.union(other.set);
        return new Follow(
                either.rangeCount() > MOST_RANGES ? CodePointSet.ALL : either,
                open || other.open,
                certain || other.certain,
                boundary == other.boundary ? boundary : null);
    }

    /** What follows an iteration of a loop that this follows: another iteration, or this once the count allows. */
    public Follow afterIteration(Repeat loop) {
        if (loop.max() == 1) {
            return this;
        }
        Follow either = or(precededBy(loop.body()));
        return new Follow(either.set, either.open, certain && loop.min() <= 1, either.boundary);
    }

    /** What is needed by {@code node} and then this rest. */
    public Follow precededBy(Node node) {
        return switch (node.kind()) {
            case EXACT, ANY_OF, COMPOSED, BACK_REFERENCE, CALL ->
                needing(FirstSet.of(node).set());
            case TRIE -> {
                FirstSet first = FirstSet.of(node);
                yield first.mayBeEmpty() ? or(needing(first.set())) : needing(first.set());
            }
            case SEQUENCE -> precededByAll(node.children());
            case BRANCH -> precededByAny(node.children());
            case CONDITIONAL ->
                needing(precededByAny(node.children().subList(1, 3)).strictSet());
            case REPEAT -> {
                Follow entered = precededBy(((Repeat) node).body());
                yield ((Repeat) node).min() == 0 ? or(entered) : entered;
            }
            case GROUP, ATOMIC, TOKEN -> precededBy(((Wrapper) node).body());
            case ASSERTION -> tested(allowedAfter(((Assertion) node).anchor()), boundary);
            case LOOK -> tested(allowedAfter((Look) node), boundary);
            case BOUNDARY ->
                tested(CodePointSet.ALL, ((Boundary) node).negated() ? boundary : ((Boundary) node).rule());
            case UNSET, KEEP -> this;
            case STATE_TEST, VERB -> UNKNOWN;
        };
    }

    private Follow precededByAll(List<Node> items) {
        Follow follow = this;
        for (int i = items.size() - 1; i >= 0; i--) {
            follow = follow.precededBy(items.get(i));
        }
        return follow;
    }

    private Follow precededByAny(List<Node> choices) {
        Follow follow = precededBy(choices.get(0));
        for (int i = 1; i < choices.size(); i++) {
            follow = follow.or(precededBy(choices.get(i)));
        }
        return follow;
    }

    /** This rest after a test, which can fail, and which only passes before a code point that is {@code allowed}. */
    private Follow tested(CodePointSet allowed, @Nullable WordRule rule) {
        return new Follow(strictSet().intersection(allowed), false, false, rule);
    }

    private CodePointSet strictSet() {
        return open ? CodePointSet.ALL : set;
    }

    private static CodePointSet allowedAfter(Anchor anchor) {
        return switch (anchor) {
            case TEXT_END, REGION_END -> CodePointSet.EMPTY;
            case LAST_LINE_END, UNIX_LAST_LINE_END, LINE_END, UNIX_LINE_END, BEFORE_NEWLINE -> Anchor.TERMINATORS;
            default -> CodePointSet.ALL;
        };
    }

    private static CodePointSet allowedAfter(Look look) {
        CodePointSet refused = look.negated() && !look.behind() ? Node.singleSet(look.body()) : null;
        return refused != null && Utf16.isPlain(refused) ? refused.complement() : CodePointSet.ALL;
    }
}
