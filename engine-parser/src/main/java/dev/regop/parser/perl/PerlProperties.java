package dev.regop.parser.perl;

import dev.regop.ir.text.CodePointSet;
import dev.regop.parser.unicode.AsciiSets;
import dev.regop.parser.unicode.Categories;
import dev.regop.parser.unicode.LineBreak;
import dev.regop.parser.unicode.UnicodeProperty;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The names that Perl gives to sets, as perluniprops lists them. */
final class PerlProperties {
    private PerlProperties() {}

    /** The set for the text inside {@code \p{...}}, after any {@code ^}; null if it is unknown or not supported. */
    static @Nullable CodePointSet lookUp(String name, boolean ignoreCase) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) == '=' || name.charAt(i) == ':') {
                return compound(withoutIs(Tables.loose(name.substring(0, i))), name.substring(i + 1), ignoreCase);
            }
        }
        String loose = looseValue(name);
        CodePointSet set = single(loose, ignoreCase);
        if (set == null && loose.startsWith("is")) {
            set = single(withoutIs(loose), ignoreCase);
        }
        return set == null && loose.startsWith("in") ? PropertyValues.block(loose.substring(2)) : set;
    }

    /** The one underscore that counts: {@code L_} is another way to write {@code L&}, the cased letters. */
    private static String looseValue(String value) {
        String loose = Tables.loose(value);
        boolean cased = withoutIs(loose).equals("l") && value.strip().endsWith("_");
        return cased ? loose + "&" : loose;
    }

    private static String withoutIs(String loose) {
        return loose.startsWith("is") ? loose.substring(2) : loose;
    }

    /** A name by itself. A block is meant only if nothing else has the name. */
    private static @Nullable CodePointSet single(String name, boolean ignoreCase) {
        CodePointSet set = perlsOwn(name, ignoreCase);
        set = set != null ? set : PropertyValues.category(name, ignoreCase);
        set = set != null ? set : BinaryProperties.named(name, ignoreCase);
        set = set != null ? set : PropertyValues.extendedScript(name);
        return set != null ? set : PropertyValues.block(name);
    }

    private static @Nullable CodePointSet compound(String property, String value, boolean ignoreCase) {
        String loose = looseValue(value);
        return switch (property) {
            case "gc", "generalcategory", "category" -> PropertyValues.category(loose, ignoreCase);
            case "sc", "script" -> PropertyValues.script(loose);
            case "scx", "scriptextensions" -> PropertyValues.extendedScript(loose);
            case "blk", "block" -> PropertyValues.block(loose);
            case "nv", "numericvalue" -> NumericValues.named(value.strip());
            default -> withTruth(BinaryProperties.named(property, ignoreCase), loose);
        };
    }

    private static @Nullable CodePointSet withTruth(@Nullable CodePointSet set, String truth) {
        return switch (truth) {
            case "y", "yes", "t", "true" -> set;
            case "n", "no", "f", "false" -> set == null ? null : set.complement();
            default -> null;
        };
    }

    /** The names that Perl adds to Unicode's. */
    private static @Nullable CodePointSet perlsOwn(String name, boolean ignoreCase) {
        if (name.startsWith("posix") || name.startsWith("xposix")) {
            String posixName = name.substring(name.indexOf("posix") + "posix".length());
            return posixName.equals("ascii") ? null : posixClass(posixName, name.startsWith("posix"), ignoreCase);
        }
        return switch (name) {
            case "any", "all", "unicode" -> CodePointSet.ALL;
            case "assigned" -> UnicodeProperty.ASSIGNED.set();
            case "alnum", "ascii", "blank", "graph", "print", "word", "xdigit" -> posixClass(name, false, ignoreCase);
            case "horizspace" -> UnicodeProperty.BLANK.set();
            case "vertspace" -> LineBreak.VERTICAL_SPACE;
            case "perlspace" -> AsciiSets.SPACE;
            case "perlword" -> AsciiSets.WORD;
            case "spaceperl", "xperlspace" -> UnicodeProperty.WHITE_SPACE.set();
            case "title", "titlecase" -> UnicodeProperty.TITLECASE.orCased(ignoreCase);
            default -> null;
        };
    }

    /** The set for {@code [:name:]}, or null if there is none. With {@code ascii}, as under {@code /a}. */
    static @Nullable CodePointSet posixClass(String name, boolean ascii, boolean ignoreCase) {
        CodePointSet inAscii = AsciiSets.named(name);
        if (ascii && inAscii != null) {
            return ignoreCase && (name.equals("upper") || name.equals("lower")) ? AsciiSets.LETTER : inAscii;
        }
        return switch (name) {
            case "ascii" -> AsciiSets.ALL;
            case "word" -> ascii ? AsciiSets.WORD : UnicodeProperty.WORD.set();
            case "punct" -> Punctuation.SET;
            case "xdigit" -> BinaryProperties.named("hexdigit", false);
            default -> inAscii == null ? null : UnicodeProperty.posixClass(name.toUpperCase(Locale.ROOT), ignoreCase);
        };
    }

    /** Made on first use. POSIX takes ASCII's symbols for punctuation. */
    private static final class Punctuation {
        static final CodePointSet SET = Categories.of("P").union(AsciiSets.PUNCTUATION);
    }
}
