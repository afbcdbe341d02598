package dev.regop.parser.perl;

import dev.regop.parser.descent.Cursor;
import dev.regop.parser.descent.Errors;
import dev.regop.parser.unicode.AsciiSets;

/** Reads the escapes that stand for given characters, such as {@code \t} and {@code \x{263A}}, in a class or outside. */
final class CharacterEscapes {
    private static final int ESCAPE = 0x1B;
    private static final int BELL = 7;
    private static final int CONTROL_BIT = 0x40;

    private CharacterEscapes() {}

    /**
     * Consumes the rest of the escape whose first character was consumed last. As in Perl, a letter that has no meaning
     * stands for itself, so the caller has to rule out its own escapes first.
     */
    static int read(PerlCursor in, int first) {
        return switch (first) {
            case Cursor.END -> throw in.errorAtLast("The pattern ends with a backslash");
            case 'a' -> BELL;
            case 'e' -> ESCAPE;
            case 'f' -> '\f';
            case 'n' -> '\n';
            case 'r' -> '\r';
            case 't' -> '\t';
            case 'c' -> control(in);
            case 'o' -> bracedOctal(in);
            case 'x' -> in.skip('{') ? number(in, in.takeBraced("\\x"), 16) : digits(in, 0, 16);
            case '0', '1', '2', '3', '4', '5', '6', '7' -> digits(in, first - '0', 8);
            case 'l', 'u', 'L', 'U', 'F' -> throw in.unsupported("The change of case \\" + (char) first);
            default -> itself(in, first);
        };
    }

    private static int itself(PerlCursor in, int escaped) {
        if (AsciiSets.ALPHANUMERIC.contains(escaped)) {
            in.tolerate("\\" + (char) escaped + " is no escape");
        }
        return escaped;
    }

    private static int control(PerlCursor in) {
        int c = in.peek();
        if (c < ' ' || c > '~' || c == '{') {
            throw in.errorAtNext("\\c needs a printable ASCII character other than {");
        }
        return Character.toUpperCase(in.take()) ^ CONTROL_BIT;
    }

    /** Adds up to two more digits to a value. */
    private static int digits(PerlCursor in, int start, int radix) {
        int value = start;
        int count = 0;
        for (; count < 2 && in.peekDigit(radix) >= 0; count++) {
            value = radix * value + Character.digit(in.take(), radix);
        }
        if (count < 2 || in.peekDigit(radix) >= 0) {
            in.tolerate("An escape has too few or too many digits");
        }
        return value;
    }

    private static int bracedOctal(PerlCursor in) {
        in.expect('{', "\\o needs a number in braces");
        String digits = in.takeBraced("\\o");
        if (digits.isEmpty()) {
            throw in.errorAtLast("\\o{} is empty");
        }
        return number(in, digits, 8);
    }

    /** The value of the digits that the text starts with. Perl drops whatever follows them. */
    private static int number(PerlCursor in, String text, int radix) {
        int end = endOfDigits(text, radix);
        if (end == 0 || end < text.length()) {
            in.tolerate(Errors.quote(text) + " is no number");
        }
        int value = 0;
        for (int i = 0; i < end; i++) {
            value = text.charAt(i) == '_' ? value : radix * value + digit(text, i, radix);
            if (value > Character.MAX_CODE_POINT) {
                throw in.unsupported("A code point above U+10FFFF");
            }
        }
        return value;
    }

    /** One underscore may stand before each digit. */
    private static int endOfDigits(String text, int radix) {
        int end = 0;
        while (digit(text, text.startsWith("_", end) ? end + 1 : end, radix) >= 0) {
            end++;
        }
        return end;
    }

    private static int digit(String text, int index, int radix) {
        return index < text.length() && text.charAt(index) < 128 ? Character.digit(text.charAt(index), radix) : -1;
    }

    /** Whether the {@code \N} just consumed has a name after it, as opposed to a count or no brace at all. */
    static boolean isNameNext(PerlCursor in) {
        return in.peek() == '{' && !Quantifiers.isNext(in);
    }

    /** Consumes the braces after {@code \N}, which may name a sequence of characters. */
    static int[] named(PerlCursor in) {
        in.take();
        String name = in.takeBraced("\\N");
        if (name.startsWith("U+")) {
            return numbered(in, name);
        }
        int codePoint = CharacterNames.codePointOf(name);
        if (codePoint < 0) {
            throw in.errorAtLast("The character name " + Errors.quote(name) + " is unknown or not supported");
        }
        return new int[] {codePoint};
    }

    /** {@code U+41}, or {@code U+41.300}, which is how Perl prints a named sequence. */
    private static int[] numbered(PerlCursor in, String name) {
        String[] numbers = name.substring("U+".length()).split("\\.", -1);
        int[] codePoints = new int[numbers.length];
        for (int i = 0; i < numbers.length; i++) {
            if (digit(numbers[i], 0, 16) < 0 || endOfDigits(numbers[i], 16) < numbers[i].length()) {
                throw in.errorAtLast("\\N{U+..} needs a hexadecimal number, not " + Errors.quote(numbers[i]));
            }
            codePoints[i] = number(in, numbers[i], 16);
        }
        return codePoints;
    }
}
