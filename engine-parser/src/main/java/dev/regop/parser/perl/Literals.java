package dev.regop.parser.perl;

import static dev.regop.parser.descent.Dialect.NOT_LITERAL;

import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Span;
import dev.regop.parser.descent.Budget;
import dev.regop.parser.descent.Cursor;
import dev.regop.parser.descent.Pieces;
import dev.regop.parser.descent.PlainText;
import dev.regop.parser.unicode.AsciiSets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the literal characters outside classes, however they are spelled. */
final class Literals {
    /** The letters after a backslash that make something other than a character. */
    private static final String OTHER_ESCAPES = "ABCDGHKPRSVWXZbdghkpsvwz";

    private final PerlCursor in;
    private final Budget budget;
    private final Captures captures;
    private int lastUnescaped = -1;

    Literals(PerlCursor in, Budget budget, Captures captures) {
        this.in = in;
        this.budget = budget;
        this.captures = captures;
    }

    /** The node for these characters in a row, under the modifiers at the cursor. */
    static Node node(PerlCursor in, int[] codePoints, Span span, Budget budget) {
        if (in.has(Modifiers.I)) {
            return in.fullFolding().literal(codePoints, span, budget);
        }
        List<Node> items = new ArrayList<>();
        for (int codePoint : codePoints) {
            items.add(Pieces.literal(codePoint, null, span));
        }
        return Node.Sequence.of(items, span);
    }

    /** Consumes one literal character and returns it, or else consumes nothing and returns NOT_LITERAL. */
    int character() {
        int next = in.peek();
        if (next == Cursor.END) {
            return NOT_LITERAL;
        }
        if (in.isQuoted()) {
            return in.take();
        }
        return switch (next) {
            case '\\' -> escape();
            case '{' -> brace();
            default -> PlainText.SPECIAL.contains(next) ? NOT_LITERAL : unescaped();
        };
    }

    private int unescaped() {
        lastUnescaped = in.position();
        return in.take();
    }

    /**
     * Consumes the literal characters that come next, if any do, as one node that ignores case: "ss" matches ß, which
     * neither s does. A character that is repeated is a run by itself.
     */
    @Nullable
    Node foldedRun() {
        int start = in.position();
        int[] run = new int[8];
        int length = 0;
        PerlCursor.Bookmark end = in.bookmark();
        for (int next = character(); next != NOT_LITERAL; next = character()) {
            PerlCursor.Bookmark afterNext = in.bookmark();
            in.skipToToken();
            boolean repeated = Quantifiers.isNext(in);
            if (!repeated || length == 0) {
                run = length < run.length ? run : Arrays.copyOf(run, 2 * length);
                run[length++] = next;
                end = afterNext;
            }
            if (repeated) {
                break;
            }
        }
        in.returnTo(end);
        return length == 0 ? null : node(in, Arrays.copyOf(run, length), in.spanFrom(start), budget);
    }

    private int escape() {
        int start = in.position();
        in.take();
        int literal = isBackReferenceNext() ? NOT_LITERAL : escaped(in.take());
        if (literal == NOT_LITERAL) {
            in.moveTo(start);
        }
        return literal;
    }

    private int escaped(int first) {
        if (first == 'N') {
            int[] named = CharacterEscapes.isNameNext(in) ? CharacterEscapes.named(in) : new int[0];
            return named.length == 1 ? named[0] : NOT_LITERAL;
        }
        return OTHER_ESCAPES.indexOf(first) >= 0 ? NOT_LITERAL : CharacterEscapes.read(in, first);
    }

    /** A number of several digits is octal, unless it starts with 8 or 9 or so many groups have been opened. */
    private boolean isBackReferenceNext() {
        int firstDigit = in.peekDigit(10);
        if (firstDigit <= 0) {
            return false;
        }
        int start = in.position();
        int number = in.takeNumber();
        in.moveTo(start);
        return number < 10 || firstDigit >= 8 || number <= captures.last();
    }

    /**
     * Perl keeps a brace after an escaped letter, as in <code>\d{</code>, for syntax to come. Only under /i does it
     * notice if the backslash belongs to something else.
     */
    private int brace() {
        int at = in.position();
        if (at >= 2 && in.text().charAt(at - 2) == '\\' && !(in.has(Modifiers.I) && lastUnescaped == at - 1)) {
            char before = in.text().charAt(at - 1);
            if (AsciiSets.LETTER.contains(before) && before != 'E') {
                throw in.errorAtNext("{ after \\" + before + " needs a count after it, or a backslash before it");
            }
        }
        return in.take();
    }
}
