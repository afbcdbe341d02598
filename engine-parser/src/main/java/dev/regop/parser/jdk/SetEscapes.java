package dev.regop.parser.jdk;

import dev.regop.ir.text.CodePointSet;
import dev.regop.parser.descent.Cursor;
import dev.regop.parser.descent.Errors;
import dev.regop.parser.descent.Flags;
import dev.regop.parser.unicode.AsciiSets;
import dev.regop.parser.unicode.LineBreak;
import dev.regop.parser.unicode.UnicodeProperty;
import org.jspecify.annotations.Nullable;

/** Reads the escapes that stand for a set, such as {@code \d} and {@code \p{Lu}}, inside a class or outside. */
final class SetEscapes {
    private static final CodePointSet HORIZONTAL_SPACE =
            CodePointSet.of("\t \u00A0\u1680\u180E\u202F\u205F\u3000").union(CodePointSet.range(0x2000, 0x200A));

    private static final CodePointSet NOT_HORIZONTAL_SPACE = HORIZONTAL_SPACE.complement();
    private static final CodePointSet NOT_DIGIT = AsciiSets.DIGIT.complement();
    private static final CodePointSet NOT_SPACE = AsciiSets.SPACE.complement();
    private static final CodePointSet NOT_WORD = AsciiSets.WORD.complement();

    private SetEscapes() {}

    /** The set of the escape whose letter was consumed last, or null if it is another kind of escape. */
    static @Nullable CodePointSet read(JavaCursor in, int letter) {
        boolean unicode = in.has(Flags.UNICODE_CHARACTER_CLASS);
        return switch (letter) {
            case 'd' -> unicode ? UnicodeProperty.DIGIT.set() : AsciiSets.DIGIT;
            case 'D' -> unicode ? UnicodeProperty.DIGIT.set().complement() : NOT_DIGIT;
            case 's' -> unicode ? UnicodeProperty.WHITE_SPACE.set() : AsciiSets.SPACE;
            case 'S' -> unicode ? UnicodeProperty.WHITE_SPACE.set().complement() : NOT_SPACE;
            case 'w' -> unicode ? UnicodeProperty.WORD.set() : AsciiSets.WORD;
            case 'W' -> unicode ? UnicodeProperty.WORD.set().complement() : NOT_WORD;
            case 'h' -> HORIZONTAL_SPACE;
            case 'H' -> NOT_HORIZONTAL_SPACE;
            case 'v' -> LineBreak.VERTICAL_SPACE;
            case 'V' -> LineBreak.VERTICAL_SPACE.complement();
            case 'p' -> property(in);
            case 'P' -> property(in).complement();
            default -> null;
        };
    }

    private static CodePointSet property(JavaCursor in) {
        String name = in.skip('{') ? nameInBraces(in) : oneLetterName(in);
        CodePointSet set =
                Properties.named(name, in.has(Flags.CASE_INSENSITIVE), in.has(Flags.UNICODE_CHARACTER_CLASS));
        if (set == null) {
            throw in.errorAtLast("No property is named " + Errors.quote(name));
        }
        return set;
    }

    private static String oneLetterName(Cursor in) {
        if (in.peek() == Cursor.END) {
            throw in.errorAtNext("\\p needs a property name");
        }
        return Character.toString(in.take());
    }

    /** COMMENTS drops what comes before the name, but nothing within or after it. */
    private static String nameInBraces(Cursor in) {
        in.peek();
        int start = in.position();
        while (in.peek() != '}') {
            if (in.take() == Cursor.END) {
                throw in.errorAtNext("\\p{ is not closed");
            }
        }
        String name = in.textFrom(start);
        in.take();
        return name;
    }
}
