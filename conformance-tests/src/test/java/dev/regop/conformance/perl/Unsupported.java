package dev.regop.conformance.perl;

import dev.regop.conformance.model.Regex;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The constructs that docs/perl.md lists as refused. A refusal is one of them only if its whole message is that
 * construct's, and the pattern has the construct. Where the message quotes a name, perl says what kind of name it is.
 */
enum Unsupported {
    CODE_BLOCK("The code block \\(\\?\\??\\{\\.\\.}\\) is", "\\(\\?\\??\\{"),
    LOCALE_RULES("Locale rules, the modifier l, are", "\\(\\?\\^?[a-z]*l"),
    SCRIPT_RUN("The script run \\(\\*\\w+:\\.\\.\\) is", "\\(\\*(a?sr|(atomic_)?script_run):"),
    CHANGE_OF_CASE("The change of case \\\\[luLUF] is", "\\\\[luLUF]"),
    SINGLE_BYTE("\\\\C, a single byte, is", "\\\\C"),
    COLLATION("POSIX's \\[[.=] [.=]] is", "(?s)\\[([.=]).*\\1]"),
    BEYOND_UNICODE("A code point above U\\+10FFFF is", Unsupported::hasNumberBeyondUnicode),
    LATE_LAST_MATCH_END("\\\\G after something that consumes text is", Unsupported::hasTextBeforeLastMatchEnd),
    PROPERTY("The property '.*' is unknown or", Unsupported::namesListedProperty),
    CHARACTER_NAME("The character name '.*' is unknown or", Unsupported::namesSequenceOrSyllable),
    SEVERAL_CHARACTERS(
            "A \\\\N\\{\\.\\.} of several characters in (a negated class|a range|\\(\\?\\[ ]\\)) is",
            "(?s)\\[.*\\\\N\\{\\s*U\\+\\w+\\."),
    GROUP_IN_EXTENDED_CLASS("A group inside \\(\\?\\[ ]\\) is", "(?s)\\(\\?\\[.*\\(\\?"),
    QUOTING_IN_EXTENDED_CLASS("\\\\Q outside brackets in \\(\\?\\[ ]\\) is", "(?s)\\(\\?\\[.*\\\\Q");

    private static final Pattern NUMBER = Pattern.compile("\\\\(?:x\\{|(o)\\{|N\\{\\s*U\\+)([^}]*)");
    private static final Pattern NOTHING_CONSUMED =
            Pattern.compile("(\\((\\?[\\^a-z-]*[:)]|\\?[>=!|]|\\?P?<\\w+>)?|\\^|\\\\[AbBGK])*");
    private static final List<String> WITH_SUPPORTED_VALUES = List.of("gc", "sc", "scx", "blk", "nv");
    private static final List<String> REFUSED_BINARIES =
            List.of("ce", "compex", "cwcf", "cwcm", "cwkcf", "cwl", "cwt", "cwu", "grlink");

    private final Pattern message;

    @SuppressWarnings("ImmutableEnumChecker") // The signs hold no state.
    private final Predicate<Evidence> sign;

    Unsupported(String message, String spelling) {
        this(
                message,
                evidence -> Pattern.compile(spelling)
                        .matcher(evidence.regex().text())
                        .find());
    }

    Unsupported(String message, Predicate<Evidence> sign) {
        this.message = Pattern.compile(message + " not supported");
        this.sign = sign;
    }

    static boolean explains(Evidence evidence) {
        return Arrays.stream(values()).anyMatch(construct -> construct.shows(evidence));
    }

    boolean shows(Evidence evidence) {
        return message.matcher(evidence.ours().message()).matches() && sign.test(evidence);
    }

    private static boolean hasNumberBeyondUnicode(Evidence evidence) {
        return NUMBER.matcher(evidence.regex().text()).results().anyMatch(Unsupported::isBeyondUnicode);
    }

    private static boolean isBeyondUnicode(MatchResult escape) {
        int radix = escape.group(1) == null ? 16 : 8;
        return Pattern.compile(radix == 16 ? "\\p{XDigit}+" : "[0-7]+")
                .matcher(escape.group(2).replace("_", ""))
                .results()
                .anyMatch(digits ->
                        new BigInteger(digits.group(), radix).compareTo(BigInteger.valueOf(Character.MAX_CODE_POINT))
                                > 0);
    }

    private static boolean hasTextBeforeLastMatchEnd(Evidence evidence) {
        String text = evidence.regex().text();
        int last = text.lastIndexOf("\\G");
        return last > 0 && !NOTHING_CONSUMED.matcher(text.substring(0, last)).matches();
    }

    private static boolean namesListedProperty(Evidence evidence) {
        String name = quotedName(evidence).replaceFirst("^\\^\\s*", "");
        String[] parts = name.split("[=:]", 2);
        List<String> aliases = Perl.get().namesOf(parts[0].replaceFirst("(?i)^\\s*is", ""));
        aliases = aliases.isEmpty() ? Perl.get().namesOf(parts[0]) : aliases;
        String property =
                aliases.isEmpty() ? "" : aliases.get(0).replace("_", "").toLowerCase(Locale.ROOT);
        // Perl looks for a user's property only when a search gets there, and then fails to find the subroutine.
        Answer alone = Perl.get().answer(Regex.perl("\\p{" + name + "}"), "a");
        if (alone.kind() != Answer.Kind.SEARCHED) {
            return alone.message().contains("user-defined property");
        } else if (REFUSED_BINARIES.contains(property) || parts.length == 1) {
            return REFUSED_BINARIES.contains(property);
        }
        boolean wildcard = parts[1].matches("\\s*[\\p{Punct}&&[^-+_{}]].*");
        boolean binary = Perl.get().valuesOf(parts[0]).contains("Yes");
        return wildcard || !(binary || property.isEmpty() || WITH_SUPPORTED_VALUES.contains(property));
    }

    private static boolean namesSequenceOrSyllable(Evidence evidence) {
        String name = quotedName(evidence);
        return name.startsWith("HANGUL SYLLABLE ") || Perl.get().lengthOfNamed(name) > 1;
    }

    private static String quotedName(Evidence evidence) {
        Matcher quoted = Pattern.compile("'(.*)'").matcher(evidence.ours().message());
        return quoted.find() ? quoted.group(1) : "";
    }
}
