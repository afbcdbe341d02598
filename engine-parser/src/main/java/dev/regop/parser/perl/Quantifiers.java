package dev.regop.parser.perl;

import dev.regop.ir.study.Shapes;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Greed;
import dev.regop.ir.tree.Span;
import dev.regop.parser.descent.Quantifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads {@code *}, {@code +}, {@code ?} and counts in braces, and builds the repeats that they stand for. */
final class Quantifiers {
    /** Perl's own limit. */
    private static final int LARGEST_COUNT = 65_534;

    private Quantifiers() {}

    /** Whether a quantifier starts at the cursor. A brace that starts no count is a literal. */
    static boolean isNext(PerlCursor in) {
        int sign = in.peek();
        return !in.isQuoted() && (sign == '*' || sign == '+' || sign == '?' || (sign == '{' && isCountNext(in)));
    }

    private static boolean isCountNext(PerlCursor in) {
        int start = in.position();
        in.take();
        boolean hasMin = skipDigits(in);
        boolean hasMax = in.skip(',') && skipDigits(in);
        boolean closed = in.peek() == '}';
        in.moveTo(start);
        return closed && (hasMin || hasMax);
    }

    private static boolean skipDigits(PerlCursor in) {
        in.skipBlanks();
        boolean found = in.peekDigit(10) >= 0;
        in.takeNumber();
        in.skipBlanks();
        return found;
    }

    /** Consumes a quantifier, if one comes next. What is ignored stays unread otherwise, and so out of the atom's span. */
    static @Nullable Quantifier read(PerlCursor in) {
        PerlCursor.Bookmark afterAtom = in.bookmark();
        in.skipToToken();
        if (!isNext(in)) {
            in.returnTo(afterAtom);
            return null;
        }
        return switch (in.take()) {
            case '*' -> withGreed(in, 0, Node.UNBOUNDED);
            case '+' -> withGreed(in, 1, Node.UNBOUNDED);
            case '?' -> withGreed(in, 0, 1);
            default -> counts(in);
        };
    }

    private static Quantifier counts(PerlCursor in) {
        int min = count(in, 0);
        int max = in.skip(',') ? count(in, Node.UNBOUNDED) : min;
        in.take();
        // Perl looks for no greed after a count that cannot be met.
        return max < min ? new Quantifier(min, max, Greed.GREEDY, false) : withGreed(in, min, max);
    }

    private static int count(PerlCursor in, int ifMissing) {
        in.skipBlanks();
        int start = in.position();
        int count = in.takeNumber();
        int digits = in.position() - start;
        if (digits > 1 && in.text().charAt(start) == '0') {
            throw in.errorAtLast("A count starts with 0");
        }
        if (count > LARGEST_COUNT) {
            throw in.errorAtLast("A count is above " + LARGEST_COUNT);
        }
        in.skipBlanks();
        return digits == 0 ? ifMissing : count;
    }

    private static Quantifier withGreed(PerlCursor in, int min, int max) {
        PerlCursor.Bookmark end = in.bookmark();
        in.skipToToken();
        Greed greed = in.skipSign('?') ? Greed.LAZY : in.skipSign('+') ? Greed.POSSESSIVE : Greed.GREEDY;
        if (greed != Greed.GREEDY) {
            end = in.bookmark();
            in.skipToToken();
        }
        if (isNext(in)) {
            throw in.errorAtNext("A quantifier follows another");
        }
        in.returnTo(end);
        return new Quantifier(min, max, greed, max == Node.UNBOUNDED);
    }

    static Node repeat(Node atom, Quantifier quantifier, Span span) {
        int min = quantifier.min();
        int max = quantifier.max();
        if (max < min) {
            // It never matches, but the groups in it can still be called.
            return new Node.Sequence(List.of(new Node.AnyOf(CodePointSet.EMPTY, span), atom), span);
        }
        // To reach its minimum, Perl's possessive loop goes back into earlier iterations. POSSESSIVE never does.
        // A verb can tell the two apart at any count.
        if (quantifier.greed() == Greed.POSSESSIVE
                && ((min > 1 && !Shapes.hasOneWay(atom)) || Shapes.firstControl(atom) != null)) {
            return new Node.Atomic(new Node.Repeat(atom, min, max, Greed.GREEDY, span), span);
        }
        return new Node.Repeat(atom, min, max, quantifier.greed(), span);
    }
}
