package dev.regop.parser.jdk;

import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Greed;
import dev.regop.parser.descent.Cursor;
import dev.regop.parser.descent.Quantifier;
import org.jspecify.annotations.Nullable;

/** Reads {@code *}, {@code +}, {@code ?} and counts in braces, each with its mark for lazy or possessive. */
final class Quantifiers {
    private Quantifiers() {}

    static @Nullable Quantifier read(Cursor in) {
        int sign = in.peek();
        if (sign != '*' && sign != '+' && sign != '?' && sign != '{') {
            return null;
        }
        in.take();
        return switch (sign) {
            case '*' -> new Quantifier(0, Node.UNBOUNDED, greed(in), true);
            case '+' -> new Quantifier(1, Node.UNBOUNDED, greed(in), true);
            case '?' -> new Quantifier(0, 1, greed(in), false);
            default -> counts(in);
        };
    }

    private static Quantifier counts(Cursor in) {
        if (in.peekRaw() < '0' || in.peekRaw() > '9') {
            throw in.errorAtNext("{ needs a count after it, or a backslash before it");
        }
        int min = number(in);
        int max = min;
        boolean openEnded = false;
        if (in.skip(',')) {
            openEnded = in.peek() == '}';
            max = openEnded ? Node.UNBOUNDED : number(in);
        }
        in.expect('}', "A count is not closed");
        if (max < min) {
            throw in.errorAtLast("The maximum count is below the minimum");
        }
        return new Quantifier(min, max, greed(in), openEnded);
    }

    private static int number(Cursor in) {
        return in.takeDigits(10, Integer.MAX_VALUE, "A count is above " + Integer.MAX_VALUE);
    }

    private static Greed greed(Cursor in) {
        if (in.skip('?')) {
            return Greed.LAZY;
        }
        return in.skip('+') ? Greed.POSSESSIVE : Greed.GREEDY;
    }
}
