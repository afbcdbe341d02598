package dev.regop.parser.perl;

import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.WordRule;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Boundary;
import dev.regop.ir.tree.Span;
import dev.regop.parser.descent.Budget;
import dev.regop.parser.descent.Errors;
import dev.regop.parser.unicode.Graphemes;
import dev.regop.parser.unicode.LineBreak;
import java.util.List;
import java.util.Objects;

/** Reads the atoms that are neither literals, groups nor classes in brackets, and resolves the modifiers in them. */
final class Leaves {
    private final PerlCursor in;
    private final Budget budget;
    private final Groups groups;
    private final References references;
    private boolean hasLastMatchEnd;

    Leaves(PerlCursor in, Budget budget, Groups groups, References references) {
        this.in = in;
        this.budget = budget;
        this.groups = groups;
        this.references = references;
    }

    /** Whether a {@code \G} has been read. */
    boolean hasLastMatchEnd() {
        return hasLastMatchEnd;
    }

    /** Whether the parenthesis at the cursor holds no pattern, but a verb, a call, a reference or a set. */
    boolean isInParentheses() {
        int first = charAt(1);
        int second = charAt(2);
        if (first == '*') {
            return second < 'a' || second > 'z';
        }
        return first == '?'
                && switch (second) {
                    case '[', '&', 'R', '+' -> true;
                    case 'P' -> charAt(3) == '=' || charAt(3) == '>';
                    default -> isDigit(second == '-' ? charAt(3) : second);
                };
    }

    private int charAt(int offset) {
        int index = in.position() + offset;
        return index < in.text().length() ? in.text().charAt(index) : PerlCursor.END;
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    Node read() {
        int start = in.position();
        if (in.peek() == '(') {
            return inParentheses(start);
        }
        int sign = in.take();
        return switch (sign) {
            case '.' ->
                new Node.AnyOf(in.has(Modifiers.S) ? CodePointSet.ALL : LineBreak.NOT_LINE_FEED, in.spanFrom(start));
            case '^' -> assertion(in.has(Modifiers.M) ? Anchor.PERL_LINE_START : Anchor.TEXT_START, start);
            case '$' -> assertion(in.has(Modifiers.M) ? Anchor.UNIX_LINE_END : Anchor.UNIX_LAST_LINE_END, start);
            case '\\' -> in.peekDigit(10) > 0 ? references.numbered(start) : escape(in.take(), start);
            default -> throw in.errorAtLast((char) sign + " has nothing to repeat");
        };
    }

    private Node inParentheses(int start) {
        if (in.startsWith(ExtendedClass.OPENING)) {
            return new Node.AnyOf(new ExtendedClass(in, budget).read(), in.spanFrom(start));
        }
        if (in.skip("(*")) {
            return Verbs.read(in, start);
        }
        in.skip("(?");
        if (in.skip("P=")) {
            return references.named(')', start);
        }
        return in.skip('&') || in.skip("P>") ? references.namedCall(start) : references.numberedCall(start);
    }

    private Node assertion(Anchor anchor, int start) {
        return new Node.Assertion(anchor, in.spanFrom(start));
    }

    private Node escape(int letter, int start) {
        return switch (letter) {
            case 'A' -> assertion(Anchor.TEXT_START, start);
            case 'Z' -> assertion(Anchor.UNIX_LAST_LINE_END, start);
            case 'z' -> assertion(Anchor.TEXT_END, start);
            case 'G' -> {
                hasLastMatchEnd = true;
                yield assertion(Anchor.LAST_MATCH_END, start);
            }
            case 'b', 'B' -> in.skip('{') ? unicodeBoundary(letter == 'B', start) : wordBoundary(letter == 'B', start);
            case 'K' -> keep(start);
            case 'N' -> CharacterEscapes.isNameNext(in) ? namedSequence(start) : notLineFeed(start);
            case 'R' -> new Node.Atomic(LineBreak.at(in.spanFrom(start)), in.spanFrom(start));
            case 'X' -> {
                budget.spellOut(Graphemes.SPELLED_LENGTH);
                yield Graphemes.cluster(in.spanFrom(start));
            }
            case 'g' -> references.afterG(start);
            case 'k' -> references.afterK(start);
            case 'C' -> throw in.unsupported("\\C, a single byte,");
            default -> new Node.AnyOf(Objects.requireNonNull(NamedSets.escape(in, letter)), in.spanFrom(start));
        };
    }

    private Node keep(int start) {
        if (groups.inLookaround()) {
            throw in.errorAtLast("\\K cannot stand in a lookaround");
        }
        return new Node.Keep(in.spanFrom(start));
    }

    private Node namedSequence(int start) {
        int[] codePoints = CharacterEscapes.named(in);
        return Literals.node(in, codePoints, in.spanFrom(start), budget);
    }

    private Node notLineFeed(int start) {
        PerlCursor.Bookmark end = in.bookmark();
        in.skipToToken();
        if (!in.isQuoted() && CharacterEscapes.isNameNext(in)) {
            throw in.errorAtNext("Nothing may stand between \\N and the name in braces");
        }
        in.returnTo(end);
        return new Node.AnyOf(LineBreak.NOT_LINE_FEED, in.spanFrom(start));
    }

    private Node wordBoundary(boolean negated, int start) {
        WordRule rule = in.has(Modifiers.A) ? WordRule.PLAIN_ASCII : WordRule.UNICODE;
        return new Boundary(rule, negated ? Boundary.Sides.NO_EDGE : Boundary.Sides.EDGE, in.spanFrom(start));
    }

    private Node unicodeBoundary(boolean negated, int start) {
        String type = in.takeBraced("\\b");
        Node boundary =
                switch (type) {
                    case "g", "gcb" -> graphemeBoundary(in.spanFrom(start));
                    case "wb" -> assertion(Anchor.WORD_BREAK, start);
                    case "sb" -> assertion(Anchor.SENTENCE_BREAK, start);
                    case "lb" -> assertion(Anchor.LINE_BREAK, start);
                    default -> throw in.errorAtLast("No boundary is named " + Errors.quote(type));
                };
        return negated ? new Node.Look(false, true, boundary, in.spanFrom(start)) : boundary;
    }

    /** Perl finds no boundary in empty text. */
    private Node graphemeBoundary(Span span) {
        budget.spellOut(Graphemes.SPELLED_LENGTH);
        List<Node> bothEnds =
                List.of(new Node.Assertion(Anchor.TEXT_START, span), new Node.Assertion(Anchor.TEXT_END, span));
        Node notEmpty = new Node.Look(false, true, new Node.Sequence(bothEnds, span), span);
        return new Node.Sequence(List.of(notEmpty, Graphemes.boundary(span)), span);
    }
}
