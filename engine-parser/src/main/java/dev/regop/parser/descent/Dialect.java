package dev.regop.parser.descent;

import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Span;
import org.jspecify.annotations.Nullable;

/**
 * How one syntax spells the parts that the {@link Descent} puts together, and what they mean. It reads from the same
 * cursor as the descent, and holds the flags and groups of one parse.
 *
 * @param <G> what the dialect remembers of a group between its two ends
 */
public interface Dialect<G> {
    /** What {@link #literal} returns for any other atom. */
    int NOT_LITERAL = -1;

    /** What the text at the cursor begins. */
    enum Ahead {
        /** Characters that match just themselves and have no quantifier. A shortcut: LEAF would do for them too. */
        TEXT,
        GROUP,
        CLASS,
        /** Any other atom: a character, an escape, an anchor. */
        LEAF,
        /** A bar, the end of a group, or the end of the pattern. */
        BRANCH_END
    }

    /** Moves to the next thing that has a meaning, and says what it is. */
    Ahead ahead();

    /** Consumes the bar between two branches, if one comes next. */
    boolean bar();

    /** Consumes as much text as is sure to be {@link Ahead#TEXT}. It holds no surrogate. */
    void skipText();

    /** Consumes a leaf that is one literal character and returns it, or else consumes nothing. */
    int literal();

    /** The same, even where the dialect would match the character together with its neighbours. For showing a pattern. */
    default int loneLiteral() {
        return literal();
    }

    /** All that a literal character matches under the present flags; null if that is just itself. */
    @Nullable
    CodePointSet variants(int literal);

    /** Consumes a leaf that is not a literal. */
    Node leaf();

    /** Consumes a class in brackets. */
    Node characterClass();

    /** Consumes the opening of a group. Null stands for a directive such as {@code (?i)}, now consumed whole. */
    @Nullable
    G openGroup();

    /** Consumes the end of the group that was opened at {@code start}. */
    Node closeGroup(G group, Node body, int start);

    /** Consumes a quantifier, if one comes next. */
    @Nullable
    Quantifier quantifier();

    /** Repeats the atom just read, which {@code group} enclosed if it is not null. */
    Node repeat(Node atom, @Nullable G group, Quantifier quantifier, Span span);
}
