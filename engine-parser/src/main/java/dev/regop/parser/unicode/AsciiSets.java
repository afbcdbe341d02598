package dev.regop.parser.unicode;

import dev.regop.ir.text.CodePointSet;
import org.jspecify.annotations.Nullable;

/** The classes of the POSIX locale. */
public final class AsciiSets {
    public static final CodePointSet ALL = CodePointSet.range(0, 0x7F);
    public static final CodePointSet DIGIT = CodePointSet.range('0', '9');
    public static final CodePointSet LOWER = CodePointSet.range('a', 'z');
    public static final CodePointSet UPPER = CodePointSet.range('A', 'Z');
    public static final CodePointSet LETTER = LOWER.union(UPPER);
    public static final CodePointSet ALPHANUMERIC = LETTER.union(DIGIT);
    public static final CodePointSet WORD = ALPHANUMERIC.union(CodePointSet.of('_'));
    public static final CodePointSet HEX_DIGIT =
            DIGIT.union(CodePointSet.range('A', 'F')).union(CodePointSet.range('a', 'f'));
    public static final CodePointSet BLANK = CodePointSet.of(' ').union(CodePointSet.of('\t'));
    public static final CodePointSet SPACE = BLANK.union(CodePointSet.range('\n', '\r'));
    public static final CodePointSet PRINTABLE = CodePointSet.range(' ', '~');
    public static final CodePointSet GRAPHIC = CodePointSet.range('!', '~');
    public static final CodePointSet PUNCTUATION = GRAPHIC.minus(ALPHANUMERIC);
    public static final CodePointSet CONTROL = ALL.minus(PRINTABLE);

    private AsciiSets() {}

    /** The set for {@code [:name:]}, or null if POSIX has none. */
    public static @Nullable CodePointSet named(String name) {
        return switch (name) {
            case "alnum" -> ALPHANUMERIC;
            case "alpha" -> LETTER;
            case "blank" -> BLANK;
            case "cntrl" -> CONTROL;
            case "digit" -> DIGIT;
            case "graph" -> GRAPHIC;
            case "lower" -> LOWER;
            case "print" -> PRINTABLE;
            case "punct" -> PUNCTUATION;
            case "space" -> SPACE;
            case "upper" -> UPPER;
            case "xdigit" -> HEX_DIGIT;
            default -> null;
        };
    }
}
