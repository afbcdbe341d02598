package dev.regop.parser.posix;

import dev.regop.ir.text.CodePointSet;
import dev.regop.parser.unicode.AsciiSets;
import dev.regop.parser.unicode.Categories;
import dev.regop.parser.unicode.UnicodeProperty;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The members of {@code [:alpha:]} and its kin, in the C locale and in a UTF-8 locale. */
final class NamedClasses {
    private static final CodePointSet NO_BREAK_SPACES = CodePointSet.of("\u00A0\u2007\u202F");

    /** Letters such as U+01C5, Dž, which have both an upper and a lower case form, and so count as both. */
    private static final CodePointSet MIXED_CASE_DIGRAPHS = CodePointSet.of("\u01C5\u01C8\u01CB\u01F2");

    private static final Map<String, CodePointSet> UNICODE = new ConcurrentHashMap<>();

    private NamedClasses() {}

    /** Null if there is no such class. */
    static @Nullable CodePointSet of(String name, boolean unicode) {
        return unicode ? UNICODE.computeIfAbsent(name, NamedClasses::inUnicode) : AsciiSets.named(name);
    }

    /** POSIX allows no digits but ASCII's in any locale, so the digits of other scripts count as letters. */
    private static @Nullable CodePointSet inUnicode(String name) {
        return switch (name) {
            case "alnum" -> UnicodeProperty.ALPHANUMERIC.set();
            case "alpha" -> UnicodeProperty.ALPHANUMERIC.set().minus(AsciiSets.DIGIT);
            case "blank" -> UnicodeProperty.BLANK.set().minus(NO_BREAK_SPACES);
            case "cntrl" -> Categories.of("Cc", "Zl", "Zp");
            case "graph" -> unicodeGraphic();
            case "lower" -> UnicodeProperty.LOWERCASE.set().union(MIXED_CASE_DIGRAPHS);
            case "print" -> UnicodeProperty.PRINTABLE.set();
            case "punct" -> unicodeGraphic().minus(UnicodeProperty.ALPHANUMERIC.set());
            case "space" -> Categories.of("Z").minus(NO_BREAK_SPACES).union(AsciiSets.SPACE);
            case "upper" -> UnicodeProperty.UPPERCASE.set().union(UnicodeProperty.TITLECASE.set());
            default -> AsciiSets.named(name);
        };
    }

    private static CodePointSet unicodeGraphic() {
        return UnicodeProperty.GRAPHIC.set().union(NO_BREAK_SPACES);
    }
}
