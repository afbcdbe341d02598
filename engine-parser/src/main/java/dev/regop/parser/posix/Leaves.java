package dev.regop.parser.posix;

import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.WordRule;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Boundary;
import dev.regop.ir.tree.Span;
import dev.regop.parser.descent.Budget;
import dev.regop.parser.posix.Refusal.Code;
import dev.regop.parser.unicode.AsciiSets;
import dev.regop.parser.unicode.LineBreak;
import dev.regop.parser.unicode.UnicodeProperty;
import java.util.Objects;

/** Reads the atoms that are neither literals, groups nor bracket expressions, and resolves the flags in them. */
final class Leaves {
    /** The leaves that match a position. No quantifier applies to them. */
    private static final String ANCHORS = "^$`'bB<>";

    private final PosixCursor in;
    private final Budget budget;
    private final Groups groups;
    private boolean sawBackReference;
    private int anchorEnd = -1;

    Leaves(PosixCursor in, Budget budget, Groups groups) {
        this.in = in;
        this.budget = budget;
        this.groups = groups;
    }

    boolean sawBackReference() {
        return sawBackReference;
    }

    boolean isAfterAnchor() {
        return anchorEnd == in.position();
    }

    Node read() {
        int start = in.position();
        int sign = in.takeToken();
        Span span = in.spanFrom(start);
        if (ANCHORS.indexOf(sign) >= 0) {
            anchorEnd = in.position();
        }
        return switch (sign) {
            case '.' -> new Node.AnyOf(in.byLines() ? LineBreak.NOT_LINE_FEED : CodePointSet.ALL, span);
            case '^' -> lineStart(span);
            case '$' -> lineEnd(span);
            case '`' -> new Node.Assertion(Anchor.TEXT_START, span);
            case '\'' -> new Node.Assertion(Anchor.TEXT_END, span);
            case 'b' -> boundary(Boundary.Sides.EDGE, span);
            case 'B' -> boundary(Boundary.Sides.NO_EDGE, span);
            case '<' -> boundary(Boundary.Sides.WORD_START, span);
            case '>' -> boundary(Boundary.Sides.WORD_END, span);
            case 'w' -> new Node.AnyOf(word(), span);
            case 'W' -> new Node.AnyOf(budget.keep(word().complement()), span);
            case 's' -> new Node.AnyOf(space(), span);
            case 'S' -> new Node.AnyOf(space().complement(), span);
            default -> backReference(sign - '0', span);
        };
    }

    private Node lineStart(Span span) {
        if (in.has(PosixFlags.NOT_BOL)) {
            return onlyAtNewline(Anchor.AFTER_NEWLINE, span);
        }
        return new Node.Assertion(in.byLines() ? Anchor.POSIX_LINE_START : Anchor.TEXT_START, span);
    }

    private Node lineEnd(Span span) {
        if (in.has(PosixFlags.NOT_EOL)) {
            return onlyAtNewline(Anchor.BEFORE_NEWLINE, span);
        }
        return new Node.Assertion(in.byLines() ? Anchor.UNIX_LINE_END : Anchor.TEXT_END, span);
    }

    /** Where neither the edge of the input nor a newline counts, the anchor never matches. */
    private Node onlyAtNewline(Anchor anchor, Span span) {
        return in.byLines() ? new Node.Assertion(anchor, span) : new Node.AnyOf(CodePointSet.EMPTY, span);
    }

    private Node boundary(Boundary.Sides sides, Span span) {
        return new Boundary(in.unicodeClasses() ? WordRule.UNICODE : WordRule.PLAIN_ASCII, sides, span);
    }

    private CodePointSet word() {
        return in.unicodeClasses() ? UnicodeProperty.WORD.set() : AsciiSets.WORD;
    }

    private CodePointSet space() {
        return Objects.requireNonNull(NamedClasses.of("space", in.unicodeClasses()));
    }

    private Node backReference(int group, Span span) {
        if (!groups.isReferable(group)) {
            String why = group > groups.count() ? "does not come before it" : "is still open, or in another branch";
            throw in.refuse(Code.REG_ESUBREG, span.start(), "\\" + group + " refers to a group that " + why);
        }
        sawBackReference = true;
        return new Node.BackReference(group, in.folding(), span);
    }
}
