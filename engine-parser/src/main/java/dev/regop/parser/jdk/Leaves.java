package dev.regop.parser.jdk;

import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.WordRule;
import dev.regop.ir.tree.Node;
import dev.regop.parser.descent.Budget;
import dev.regop.parser.descent.Flags;
import dev.regop.parser.unicode.Graphemes;
import dev.regop.parser.unicode.LineBreak;

/** Reads the atoms that are neither literals, groups nor classes in brackets, and resolves the flags in them. */
final class Leaves {

    private final JavaCursor in;
    private final Budget budget;
    private final Groups groups;
    private final Loops loops;
    private final WordRule asciiModeRule;
    private final int lastGroup;
    private int highestReference;

    /** A reference to a group above {@code lastGroup} becomes a node that never matches. */
    Leaves(JavaCursor in, Budget budget, Groups groups, Loops loops, WordRule asciiModeRule, int lastGroup) {
        this.in = in;
        this.budget = budget;
        this.groups = groups;
        this.loops = loops;
        this.asciiModeRule = asciiModeRule;
        this.lastGroup = lastGroup;
    }

    /** The highest group that a back-reference in the tree needs. */
    int highestReference() {
        return highestReference;
    }

    Node read() {
        int start = in.position();
        if (in.peekRaw() == '{') {
            // A count with no atom before it repeats the empty string.
            return Node.Sequence.empty(in.spanFrom(start));
        }
        Anchor lineStart = in.has(Flags.UNIX_LINES) ? Anchor.UNIX_LINE_START : Anchor.LINE_START;
        Anchor lineEnd = in.has(Flags.UNIX_LINES) ? Anchor.UNIX_LINE_END : Anchor.LINE_END;
        int sign = in.take();
        return switch (sign) {
            case '.' -> new Node.AnyOf(dot(), in.spanFrom(start));
            case '^' -> assertion(in.has(Flags.MULTILINE) ? lineStart : Anchor.TEXT_START, start);
            case '$' -> assertion(in.has(Flags.MULTILINE) ? lineEnd : lastLineEnd(), start);
            case '\\' -> escape(in.take(), start);
            default -> {
                in.peek();
                throw in.errorAtLast((char) sign + " has nothing to repeat");
            }
        };
    }

    private CodePointSet dot() {
        if (in.has(Flags.DOTALL)) {
            return CodePointSet.ALL;
        }
        return in.has(Flags.UNIX_LINES) ? LineBreak.NOT_LINE_FEED : CodePointSet.NOT_TERMINATOR;
    }

    /** {@code $} without MULTILINE, and {@code \Z}. */
    private Anchor lastLineEnd() {
        return in.has(Flags.UNIX_LINES) ? Anchor.UNIX_LAST_LINE_END : Anchor.LAST_LINE_END;
    }

    private Node assertion(Anchor anchor, int start) {
        return new Node.Assertion(anchor, in.spanFrom(start));
    }

    private Node escape(int letter, int start) {
        return switch (letter) {
            case 'A' -> assertion(Anchor.TEXT_START, start);
            case 'G' -> assertion(Anchor.LAST_MATCH_END, start);
            case 'Z' -> assertion(lastLineEnd(), start);
            case 'z' -> assertion(Anchor.TEXT_END, start);
            case 'b' -> skipGraphemeSuffix() ? graphemeBoundary(start) : wordBoundary(false, start);
            case 'B' -> wordBoundary(true, start);
            case 'R' -> {
                loops.sawLineBreak();
                yield LineBreak.at(in.spanFrom(start));
            }
            case 'X' -> {
                loops.sawChoice();
                budget.spellOut(Graphemes.SPELLED_LENGTH);
                yield Graphemes.cluster(in.spanFrom(start));
            }
            case 'k' -> backReference(groups.referenceByName(), start);
            case '1', '2', '3', '4', '5', '6', '7', '8', '9' ->
                backReference(groups.referenceByNumber(letter - '0'), start);
            default -> setEscape(letter, start);
        };
    }

    /** Consumes the {@code {g}} after a {@code \b}. Any other brace starts a count. */
    private boolean skipGraphemeSuffix() {
        if (in.peek() != '{' || in.peekSecondRaw() != 'g') {
            return false;
        }
        in.take();
        in.take();
        in.expect('}', "\\b{g is not closed");
        return true;
    }

    private Node graphemeBoundary(int start) {
        budget.spellOut(Graphemes.SPELLED_LENGTH);
        return Graphemes.boundary(in.spanFrom(start));
    }

    private Node wordBoundary(boolean negated, int start) {
        WordRule rule = in.has(Flags.UNICODE_CHARACTER_CLASS) ? WordRule.UNICODE : asciiModeRule;
        return new Node.Boundary(
                rule, negated ? Node.Boundary.Sides.NO_EDGE : Node.Boundary.Sides.EDGE, in.spanFrom(start));
    }

    private Node backReference(int group, int start) {
        if (group > lastGroup) {
            return Loops.failure(in.spanFrom(start));
        }
        highestReference = Math.max(highestReference, group);
        return new Node.BackReference(group, in.folding(), in.spanFrom(start));
    }

    private Node setEscape(int letter, int start) {
        CodePointSet set = SetEscapes.read(in, letter);
        if (set == null) {
            throw in.errorAtLast("\\" + (char) letter + " is not an escape");
        }
        return letter == 'p' || letter == 'P' ? composable(set, start) : new Node.AnyOf(set, in.spanFrom(start));
    }

    /** The node for a class or a property. Under CANON_EQ these also take what composes to a member. */
    Node composable(CodePointSet set, int start) {
        if (!in.has(Flags.CANON_EQ)) {
            return new Node.AnyOf(set, in.spanFrom(start));
        }
        loops.sawChoice();
        return new Node.Composed(set, in.spanFrom(start));
    }
}
