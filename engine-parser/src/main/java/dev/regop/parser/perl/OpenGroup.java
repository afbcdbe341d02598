package dev.regop.parser.perl;

import dev.regop.ir.tree.Node;
import dev.regop.parser.descent.GroupKind;
import org.jspecify.annotations.Nullable;

/** A group whose end has not been read yet. */
final class OpenGroup {
    final GroupKind kind;
    final @Nullable OpenGroup outer;

    /** The modifiers that come back into force after the group. */
    final int outerModifiers;

    /** The number of the last group opened: this one if it captures, and else the one before it. */
    final int number;

    /** Whether this is a lookaround, or lies in one. */
    final boolean inLookaround;

    /** The highest number that a finished branch has reached. */
    int highestNumber;

    int bars;

    /** What a conditional asks. */
    @Nullable
    Node test;

    OpenGroup(GroupKind kind, @Nullable OpenGroup outer, int outerModifiers, int number) {
        this.kind = kind;
        this.outer = outer;
        this.outerModifiers = outerModifiers;
        this.number = number;
        this.inLookaround = kind.looksAround() || (outer != null && outer.inLookaround);
    }
}
