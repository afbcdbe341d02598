package dev.regop.parser.descent;

import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Span;

/** What a pair of parentheses does, in the dialects that spell it as Perl does. Java's lacks the last three. */
public enum GroupKind {
    CAPTURING,
    PLAIN,
    ATOMIC,
    AHEAD,
    NOT_AHEAD,
    BEHIND,
    NOT_BEHIND,
    BRANCH_RESET,
    CONDITIONAL,
    DEFINE;

    public boolean looksBehind() {
        return this == BEHIND || this == NOT_BEHIND;
    }

    public boolean looksAround() {
        return looksBehind() || this == AHEAD || this == NOT_AHEAD;
    }

    /** The node for a group of this kind. A conditional gives its bare branches, to which the dialect adds the test. */
    public Node enclose(int number, Node body, Span span) {
        return switch (this) {
            case PLAIN, BRANCH_RESET, CONDITIONAL, DEFINE -> body;
            case CAPTURING -> new Node.Group(number, body, span);
            case ATOMIC -> new Node.Atomic(body, span);
            case AHEAD, BEHIND -> new Node.Look(looksBehind(), false, body, span);
            case NOT_AHEAD, NOT_BEHIND -> new Node.Look(looksBehind(), true, body, span);
        };
    }
}
