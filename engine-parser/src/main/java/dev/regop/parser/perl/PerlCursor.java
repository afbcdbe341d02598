package dev.regop.parser.perl;

import dev.regop.ir.text.CodePointSet;
import dev.regop.parser.descent.Cursor;
import dev.regop.parser.descent.Flags;
import dev.regop.parser.descent.Source;
import java.util.regex.PatternSyntaxException;

/**
 * A cursor whose flags are the {@link Modifiers}. Perl allows comments and spacing between tokens only, so
 * nothing is passed unless the reader asks for it.
 */
final class PerlCursor extends Cursor {
    /** Unicode's Pattern_White_Space, which /x ignores. */
    private static final CodePointSet SPACING = CodePointSet.of("\t\n\u000B\f\r \u0085\u200E\u200F\u2028\u2029");

    /** A place to come back to. */
    record Bookmark(int position, boolean quoted) {}

    /** Under LITERAL the whole pattern is quoted, and no {@code \E} ends that. */
    private final boolean allQuoted;

    private boolean quoted;

    PerlCursor(Source source, int flags) {
        super(source, Modifiers.ofFlags(flags));
        allQuoted = (flags & Flags.LITERAL) != 0;
        quoted = allQuoted;
    }

    /** How case is ignored here, if it is. */
    FullFolding fullFolding() {
        return has(Modifiers.AA) ? FullFolding.ASCII_APART : FullFolding.UNICODE;
    }

    /** Whether the cursor is between {@code \Q} and {@code \E}, where each character stands for itself. */
    boolean isQuoted() {
        return quoted;
    }

    /** Consumes {@code sign} if it comes next and is not quoted. */
    boolean skipSign(char sign) {
        return !quoted && skip(sign);
    }

    Bookmark bookmark() {
        return new Bookmark(position(), quoted);
    }

    void returnTo(Bookmark bookmark) {
        moveTo(bookmark.position());
        quoted = bookmark.quoted();
    }

    /** Moves to the next token outside a class. */
    void skipToToken() {
        while (skipQuoteMark() || (!quoted && (skipComment() || (has(Modifiers.X) && skipSpacing())))) {
            // The condition has moved on.
        }
    }

    /** Moves to the next token inside a class. */
    void skipToMember() {
        while (skipQuoteMark() || (!quoted && has(Modifiers.XX) && (skip(' ') || skip('\t')))) {
            // The condition has moved on.
        }
    }

    private boolean skipQuoteMark() {
        if (peek() != '\\' || allQuoted) {
            return false;
        }
        boolean opens = !quoted && skip("\\Q");
        if (!opens && !skip("\\E")) {
            return false;
        }
        quoted = opens;
        return true;
    }

    private boolean skipComment() {
        if (peek() != '(' || !skip("(?#")) {
            return false;
        }
        takeThrough(')', "A comment (?#..) is not closed");
        return true;
    }

    private boolean skipSpacing() {
        if (skip('#')) {
            int lineFeed = text().indexOf('\n', position());
            moveTo(lineFeed < 0 ? text().length() : lineFeed);
            return true;
        }
        boolean found = peek() != END && SPACING.contains(peek());
        if (found) {
            take();
        }
        return found;
    }

    /** Passes spaces and tabs, which may stand just inside any braces. */
    void skipBlanks() {
        while (peek() == ' ' || peek() == '\t') {
            take();
        }
    }

    boolean startsWith(String prefix) {
        return text().startsWith(prefix, position());
    }

    /** Consumes {@code wanted} if it comes next. */
    boolean skip(String wanted) {
        boolean found = startsWith(wanted);
        if (found) {
            moveTo(position() + wanted.length());
        }
        return found;
    }

    /** Consumes the text through the next {@code end}, and returns what came before that. */
    String takeThrough(char end, String reasonIfMissing) {
        int start = position();
        int index = text().indexOf(end, start);
        if (index < 0) {
            throw errorAtLast(reasonIfMissing);
        }
        moveTo(index + 1);
        return text().substring(start, index);
    }

    /** Consumes the rest of {@code escape{..}}, and returns what is in the braces without blanks at its ends. */
    String takeBraced(String escape) {
        skipBlanks();
        String inside = takeThrough('}', escape + "{ is not closed");
        int end = inside.length();
        while (end > 0 && (inside.charAt(end - 1) == ' ' || inside.charAt(end - 1) == '\t')) {
            end--;
        }
        return inside.substring(0, end);
    }

    /** Consumes decimal digits. The value stops at the largest int, and is 0 if there are none. */
    int takeNumber() {
        long value = 0;
        while (peekDigit(10) >= 0) {
            value = Math.min(10 * value + (take() - '0'), Integer.MAX_VALUE);
        }
        return (int) value;
    }

    /** Notes a likely mistake that Perl lets pass, except under its strict rules. */
    void tolerate(String mistake) {
        if (has(Modifiers.STRICT)) {
            throw errorAtLast(mistake + ", which (?[ ]) does not allow");
        }
    }

    /** The error for Perl syntax that regop knows and does not run. */
    PatternSyntaxException unsupported(String construct) {
        return errorAtLast(construct + " is not supported");
    }
}
