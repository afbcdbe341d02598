package dev.regop.parser.perl;

import dev.regop.ir.text.CodePointSet;
import dev.regop.parser.unicode.Categories;
import dev.regop.parser.unicode.EmojiProperties;
import dev.regop.parser.unicode.UnicodeProperty;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Unicode's properties that a code point has or lacks: from the running JDK where it knows them, else from tables. */
final class BinaryProperties {
    private static final Map<String, String> LONG_NAMES = Tables.aliases(PerlTables.PROPERTY_ALIASES, 1);
    private static final Map<String, CodePointSet> LISTED = new HashMap<>();
    private static final Map<String, CodePointSet> KNOWN = new ConcurrentHashMap<>();

    static {
        for (Map.Entry<String, CodePointSet> entry :
                Tables.sets(PerlTables.BINARY).entrySet()) {
            LISTED.put(Tables.loose(entry.getKey()), entry.getValue());
        }
    }

    private BinaryProperties() {}

    /** The set for a loose name, long or short; null if there is none. */
    static @Nullable CodePointSet named(String name, boolean ignoreCase) {
        String longName = Tables.loose(LONG_NAMES.getOrDefault(name, name));
        boolean oneCase = longName.equals("uppercase") || longName.equals("lowercase");
        return KNOWN.computeIfAbsent(ignoreCase && oneCase ? "cased" : longName, BinaryProperties::compute);
    }

    private static @Nullable CodePointSet compute(String name) {
        return switch (name) {
            case "alphabetic" -> UnicodeProperty.ALPHABETIC.set();
            case "cased" -> UnicodeProperty.CASED.set();
            case "ideographic" -> UnicodeProperty.IDEOGRAPHIC.set();
            case "joincontrol" -> UnicodeProperty.JOIN_CONTROL.set();
            case "lowercase" -> UnicodeProperty.LOWERCASE.set();
            case "noncharactercodepoint" -> UnicodeProperty.NONCHARACTER.set();
            case "uppercase" -> UnicodeProperty.UPPERCASE.set();
            case "whitespace" -> UnicodeProperty.WHITE_SPACE.set();
            case "bidimirrored" -> CodePointSet.matching(Character::isMirrored);
            case "caseignorable" -> corrected(PerlTables.CASE_IGNORABLE);
            case "graphemeextend" -> corrected(PerlTables.GRAPHEME_EXTEND);
            case "graphemebase" ->
                Categories.of("C", "Zl", "Zp").complement().minus(corrected(PerlTables.GRAPHEME_EXTEND));
            case "idstart" -> corrected(PerlTables.ID_START);
            case "idcontinue" -> corrected(PerlTables.ID_CONTINUE);
            case "xidstart" -> corrected(PerlTables.XID_START);
            case "xidcontinue" -> corrected(PerlTables.XID_CONTINUE);
            case "emoji" -> emoji("isEmoji", name);
            case "emojicomponent" -> emoji("isEmojiComponent", name);
            case "emojimodifier" -> emoji("isEmojiModifier", name);
            case "emojimodifierbase" -> emoji("isEmojiModifierBase", name);
            case "emojipresentation" -> emoji("isEmojiPresentation", name);
            case "extendedpictographic" -> emoji("isExtendedPictographic", name);
            default -> LISTED.get(name);
        };
    }

    private static @Nullable CodePointSet emoji(String method, String name) {
        CodePointSet current = EmojiProperties.fromJdk(method);
        return current != null ? current : LISTED.get(name);
    }

    /** Reads a table like {@code Mn,Me: 9BE 9D7 ;}: a union of categories, and where the property differs from it. */
    private static CodePointSet corrected(String table) {
        Map.Entry<String, CodePointSet> only =
                Tables.sets(table).entrySet().iterator().next();
        CodePointSet union = Categories.of(only.getKey().split(",", -1));
        return union.minus(only.getValue()).union(only.getValue().minus(union));
    }
}
