package dev.regop.parser.jdk;

import dev.regop.ir.text.CodePointSet;
import dev.regop.parser.unicode.AsciiSets;
import dev.regop.parser.unicode.Blocks;
import dev.regop.parser.unicode.Categories;
import dev.regop.parser.unicode.EmojiProperties;
import dev.regop.parser.unicode.Scripts;
import dev.regop.parser.unicode.UnicodeProperty;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The names that {@code \p{..}} takes. Each cache has a key per property, so no pattern can make it grow further. */
final class Properties {
    private static final Map<String, CodePointSet> CHARACTER_METHODS = new ConcurrentHashMap<>();

    private Properties() {}

    /** The members of a property, or null if the running JDK has none of that name. */
    static @Nullable CodePointSet named(String name, boolean ignoreCase, boolean unicodeClasses) {
        int equals = name.indexOf('=');
        if (equals >= 0) {
            String value = name.substring(equals + 1);
            return switch (name.substring(0, equals).toLowerCase(Locale.ROOT)) {
                case "sc", "script" -> Scripts.named(value);
                case "blk", "block" -> Blocks.named(value);
                case "gc", "general_category" -> plain(value, ignoreCase);
                default -> null;
            };
        }
        if (name.startsWith("In")) {
            return Blocks.named(name.substring(2));
        }
        if (name.startsWith("Is")) {
            return afterIs(name.substring(2), ignoreCase);
        }
        CodePointSet posix =
                unicodeClasses ? UnicodeProperty.posixClass(name.toUpperCase(Locale.ROOT), ignoreCase) : null;
        return posix != null ? posix : plain(name, ignoreCase);
    }

    private static @Nullable CodePointSet afterIs(String name, boolean ignoreCase) {
        CodePointSet set = binary(name.toUpperCase(Locale.ROOT), ignoreCase);
        if (set == null) {
            set = plain(name, ignoreCase);
        }
        return set != null ? set : Scripts.named(name);
    }

    private static @Nullable CodePointSet binary(String name, boolean ignoreCase) {
        return switch (name) {
            case "ALPHABETIC" -> UnicodeProperty.ALPHABETIC.set();
            case "ASSIGNED" -> UnicodeProperty.ASSIGNED.set();
            case "CONTROL" -> Categories.named("Cc");
            case "HEXDIGIT", "HEX_DIGIT" -> UnicodeProperty.HEX_DIGIT.set();
            case "IDEOGRAPHIC" -> UnicodeProperty.IDEOGRAPHIC.set();
            case "JOINCONTROL", "JOIN_CONTROL" -> UnicodeProperty.JOIN_CONTROL.set();
            case "LETTER" -> Categories.named("L");
            case "LOWERCASE" -> UnicodeProperty.LOWERCASE.orCased(ignoreCase);
            case "UPPERCASE" -> UnicodeProperty.UPPERCASE.orCased(ignoreCase);
            case "TITLECASE" -> UnicodeProperty.TITLECASE.orCased(ignoreCase);
            case "NONCHARACTERCODEPOINT", "NONCHARACTER_CODE_POINT" -> UnicodeProperty.NONCHARACTER.set();
            case "PUNCTUATION" -> Categories.named("P");
            case "WHITESPACE", "WHITE_SPACE" -> UnicodeProperty.WHITE_SPACE.set();
            case "WORD" -> UnicodeProperty.WORD.set();
            case "EMOJI" -> EmojiProperties.fromJdk("isEmoji");
            case "EMOJI_PRESENTATION" -> EmojiProperties.fromJdk("isEmojiPresentation");
            case "EMOJI_MODIFIER" -> EmojiProperties.fromJdk("isEmojiModifier");
            case "EMOJI_MODIFIER_BASE" -> EmojiProperties.fromJdk("isEmojiModifierBase");
            case "EMOJI_COMPONENT" -> EmojiProperties.fromJdk("isEmojiComponent");
            case "EXTENDED_PICTOGRAPHIC" -> EmojiProperties.fromJdk("isExtendedPictographic");
            default -> UnicodeProperty.posixClass(name, ignoreCase);
        };
    }

    /** The names that need no prefix. Their case matters. */
    private static @Nullable CodePointSet plain(String name, boolean ignoreCase) {
        return switch (name) {
            case "all" -> CodePointSet.ALL;
            case "L1" -> CodePointSet.range(0, 0xFF);
            case "ASCII" -> AsciiSets.ALL;
            case "Alnum", "Alpha", "Blank", "Cntrl", "Digit", "Graph", "Print", "Punct", "Space", "XDigit" ->
                AsciiSets.named(name.toLowerCase(Locale.ROOT));
            case "Lower" -> ignoreCase ? AsciiSets.LETTER : AsciiSets.LOWER;
            case "Upper" -> ignoreCase ? AsciiSets.LETTER : AsciiSets.UPPER;
            case "Lu", "Ll", "Lt" -> Categories.named(ignoreCase ? "LC" : name);
            case "LD", "javaLetterOrDigit" -> UnicodeProperty.LETTER_OR_DIGIT.set();
            case "javaLowerCase" -> UnicodeProperty.LOWERCASE.orCased(ignoreCase);
            case "javaUpperCase" -> UnicodeProperty.UPPERCASE.orCased(ignoreCase);
            case "javaTitleCase" -> UnicodeProperty.TITLECASE.orCased(ignoreCase);
            case "javaAlphabetic" -> UnicodeProperty.ALPHABETIC.set();
            case "javaIdeographic" -> UnicodeProperty.IDEOGRAPHIC.set();
            case "javaDigit" -> UnicodeProperty.DIGIT.set();
            case "javaDefined" -> UnicodeProperty.ASSIGNED.set();
            case "javaLetter" -> Categories.named("L");
            case "javaSpaceChar" -> Categories.named("Z");
            case "javaISOControl" -> Categories.named("Cc");
            case "javaJavaIdentifierStart" -> byMethod(name, Character::isJavaIdentifierStart);
            case "javaJavaIdentifierPart" -> byMethod(name, Character::isJavaIdentifierPart);
            case "javaUnicodeIdentifierStart" -> byMethod(name, Character::isUnicodeIdentifierStart);
            case "javaUnicodeIdentifierPart" -> byMethod(name, Character::isUnicodeIdentifierPart);
            case "javaIdentifierIgnorable" -> byMethod(name, Character::isIdentifierIgnorable);
            case "javaWhitespace" -> byMethod(name, Character::isWhitespace);
            case "javaMirrored" -> byMethod(name, Character::isMirrored);
            default -> Categories.named(name);
        };
    }

    private static CodePointSet byMethod(String name, IntPredicate method) {
        return CHARACTER_METHODS.computeIfAbsent(name, unused -> CodePointSet.matching(method));
    }
}
