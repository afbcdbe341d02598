package dev.regop.parser.jdk;

import dev.regop.parser.descent.Cursor;
import dev.regop.parser.descent.Dialect;
import dev.regop.parser.descent.Errors;

/** Reads the escapes that stand for one character, which are the same inside a class and outside. */
final class CharacterEscapes {
    private CharacterEscapes() {}

    /** Consumes the escape at the cursor and returns its character, or consumes nothing if it is another kind. */
    static int read(Cursor in) {
        int start = in.position();
        in.take();
        int letter = in.take();
        int character =
                switch (letter) {
                    case Cursor.END -> missing(in, "The pattern ends in a backslash");
                    case 'a' -> 0x07;
                    case 'e' -> 0x1B;
                    case 'f' -> '\f';
                    case 'n' -> '\n';
                    case 'r' -> '\r';
                    case 't' -> '\t';
                    case '0' -> octal(in);
                    case 'c' -> control(in);
                    case 'x' -> hexadecimal(in);
                    case 'u' -> utf16(in);
                    case 'N' -> named(in);
                    default -> letter < 128 && Character.isLetterOrDigit(letter) ? Dialect.NOT_LITERAL : letter;
                };
        if (character == Dialect.NOT_LITERAL) {
            in.moveTo(start);
        }
        return character;
    }

    /** Up to three digits, as long as the value fits a byte. */
    private static int octal(Cursor in) {
        if (in.peekDigit(8) < 0) {
            throw in.errorAtNext("\\0 needs an octal digit");
        }
        int value = 0;
        for (int digits = 0; digits < 3 && in.peekDigit(8) >= 0 && value < 0x20; digits++) {
            value = 8 * value + (in.take() - '0');
        }
        return value;
    }

    private static int control(Cursor in) {
        if (in.peekRaw() == Cursor.END) {
            throw in.errorAtLast("\\c needs a character");
        }
        return (in.peek() == Cursor.END ? missing(in, "\\c needs a character") : in.take()) ^ 0x40;
    }

    /** The JDK goes on as if it had read a NUL, so what encloses the escape decides the index of the error. */
    private static int missing(Cursor in, String reason) {
        in.takeMissing(reason);
        return 0;
    }

    private static int hexadecimal(Cursor in) {
        if (in.peek() != '{') {
            return hexDigits(in, 2, "\\x needs two hex digits, or some in braces");
        }
        in.take();
        if (in.peekDigit(16) < 0) {
            throw in.errorAtLast("\\x{ needs a hex digit");
        }
        int value = in.takeDigits(16, Character.MAX_CODE_POINT, "No code point is above 10FFFF");
        in.expect('}', "\\x{ is not closed");
        return value;
    }

    /** One UTF-16 unit, or two in a row that make a pair. */
    private static int utf16(Cursor in) {
        char first = utf16Unit(in);
        int afterFirst = in.position();
        if (Character.isHighSurrogate(first) && in.skip('\\') && in.skip('u')) {
            char second = utf16Unit(in);
            if (Character.isLowSurrogate(second)) {
                return Character.toCodePoint(first, second);
            }
        }
        in.moveTo(afterFirst);
        return first;
    }

    private static char utf16Unit(Cursor in) {
        return (char) hexDigits(in, 4, "A Unicode escape needs four hex digits");
    }

    private static int hexDigits(Cursor in, int count, String reason) {
        int value = 0;
        for (int i = 0; i < count; i++) {
            if (in.peekDigit(16) < 0) {
                throw in.errorAtNext(reason);
            }
            value = 16 * value + Character.digit(in.take(), 16);
        }
        return value;
    }

    private static int named(Cursor in) {
        in.expect('{', "\\N needs a character name in braces");
        int start = in.position();
        while (in.peek() != '}') {
            if (in.take() == Cursor.END) {
                throw in.errorAtNext("\\N{ is not closed");
            }
            if (in.peekRaw() == Cursor.END) {
                throw in.errorAtLast("\\N{ is not closed");
            }
        }
        String name = in.textFrom(start);
        in.take();
        try {
            return Character.codePointOf(name);
        } catch (IllegalArgumentException unknown) {
            throw in.errorAtLast("No character is named " + Errors.quote(name));
        }
    }
}
