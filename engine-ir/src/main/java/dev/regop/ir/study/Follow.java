package dev.regop.ir.study;

import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Utf16;
import dev.regop.ir.text.WordRule;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Assertion;
import dev.regop.ir.tree.Node.Atomic;
import dev.regop.ir.tree.Node.Boundary;
import dev.regop.ir.tree.Node.Branch;
import dev.regop.ir.tree.Node.Conditional;
import dev.regop.ir.tree.Node.Group;
import dev.regop.ir.tree.Node.Keep;
import dev.regop.ir.tree.Node.Look;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.ir.tree.Node.Sequence;
import dev.regop.ir.tree.Node.Token;
import dev.regop.ir.tree.Node.Trie;
import dev.regop.ir.tree.Node.Unset;
import dev.regop.ir.tree.Node.Verb;
import org.jspecify.annotations.Nullable;

/**
 * What the rest of a pattern needs of the place where it starts. Unless it is open, the rest can only match at the limit
 * of the input or before a code point of the set. A bigger set, {@code open}, not {@code certain} and no
 * {@code boundary} are each always safe.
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
        if (node instanceof Sequence sequence) {
            Follow follow = this;
            for (int i = sequence.items().size() - 1; i >= 0; i--) {
                follow = follow.precededBy(sequence.items().get(i));
            }
            return follow;
        }
        if (node instanceof Branch branch) {
            Follow follow = precededBy(branch.choices().get(0));
            for (int i = 1; i < branch.choices().size(); i++) {
                follow = follow.or(precededBy(branch.choices().get(i)));
            }
            return follow;
        }
        if (node instanceof Repeat repeat) {
            return repeat.min() == 0 ? or(precededBy(repeat.body())) : precededBy(repeat.body());
        }
        if (node instanceof Group || node instanceof Atomic || node instanceof Token) {
            return precededBy(((Node.Wrapper) node).body());
        }
        if (node instanceof Keep || node instanceof Unset) {
            return this;
        }
        if (node instanceof Conditional conditional) {
            return needing(precededBy(conditional.yes())
                    .or(precededBy(conditional.no()))
                    .strictSet());
        }
        if (node instanceof Verb) {
            return UNKNOWN;
        }
        if (node instanceof Boundary test && !test.negated()) {
            return new Follow(strictSet(), false, false, test.rule());
        }
        if (node instanceof Assertion || node instanceof Boundary || node instanceof Look) {
            return new Follow(strictSet().intersection(allowedAfter(node)), false, false, boundary);
        }
        FirstSet lead = FirstSet.of(node);
        if (node instanceof Trie && lead.mayBeEmpty()) {
            return or(needing(lead.set()));
        }
        return needing(lead.set());
    }

    private CodePointSet strictSet() {
        return open ? CodePointSet.ALL : set;
    }

    /** The code points that can stand after a position that passes the test. */
    private static CodePointSet allowedAfter(Node test) {
        if (test instanceof Assertion assertion) {
            return switch (assertion.anchor()) {
                case TEXT_END, REGION_END -> CodePointSet.EMPTY;
                case LAST_LINE_END, UNIX_LAST_LINE_END, LINE_END, UNIX_LINE_END, BEFORE_NEWLINE -> Anchor.TERMINATORS;
                default -> CodePointSet.ALL;
            };
        }
        if (test instanceof Look look && look.negated() && !look.behind()) {
            CodePointSet refused = Shapes.singleSet(look.body());
            return refused != null && Utf16.isPlain(refused) ? refused.complement() : CodePointSet.ALL;
        }
        return CodePointSet.ALL;
    }
}
