package dev.regop.parser.posix;

import dev.regop.parser.descent.Cursor;
import dev.regop.parser.descent.Flags;
import dev.regop.parser.descent.Source;
import dev.regop.parser.posix.Refusal.Code;

/** Reads a pattern by tokens. Inside brackets a backslash is ordinary, so those are read by code points. */
final class PosixCursor extends Cursor {
    private final Spelling spelling;

    PosixCursor(String pattern, Spelling spelling, int flags) {
        super(new Source(pattern), flags);
        this.spelling = spelling;
    }

    Spelling spelling() {
        return spelling;
    }

    boolean isBasic() {
        return spelling == Spelling.BASIC;
    }

    /** REG_NEWLINE. */
    boolean byLines() {
        return has(Flags.MULTILINE);
    }

    /** Whether classes are those of a UTF-8 locale, not of the C locale. */
    boolean unicodeClasses() {
        return has(Flags.UNICODE_CHARACTER_CLASS);
    }

    Token token() {
        return tokenAt(position());
    }

    Token tokenAt(int index) {
        String text = text();
        if (index == text.length()) {
            return Token.END;
        }
        boolean escaped = text.charAt(index) == '\\' && index + 1 < text.length();
        return spelling.token(text.charAt(escaped ? index + 1 : index), escaped);
    }

    /** Consumes a token, and returns its code point without the backslash. */
    int takeToken() {
        int codePoint = take();
        if (codePoint == '\\' && peek() == END) {
            throw refuse(Code.REG_EESCAPE, position() - 1, "The pattern ends in a backslash");
        }
        return codePoint == '\\' ? take() : codePoint;
    }

    /** Consumes {@code wanted} if it comes next. */
    boolean skip(Token wanted) {
        boolean found = token() == wanted;
        if (found) {
            takeToken();
        }
        return found;
    }

    /** An error in the construct that begins at {@code start}. */
    Refusal refuse(Code code, int start, String reason) {
        return new Refusal(code, reason, text(), text().codePointCount(0, start));
    }
}
