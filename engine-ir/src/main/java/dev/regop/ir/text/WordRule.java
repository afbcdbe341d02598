package dev.regop.ir.text;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What {@code \b} takes for a word character. Under the JDK's rules, a non-spacing mark also counts as one if the run of
 * marks that holds it follows a letter or a digit.
 */
public enum WordRule {
    /** {@code [A-Za-z0-9_]}, and no mark: the C locale, and Perl's {@code /a}. */
    PLAIN_ASCII,
    /** {@code [A-Za-z0-9_]}: the JDK's default from 19 on. */
    ASCII,
    /** Any letter or digit, and the underscore: the JDK's default up to 18. */
    LETTER_OR_DIGIT,
    /** {@code (?U)\w}: alphabetics, marks, digits, connectors and joiners. */
    UNICODE;

    private static final int UNICODE_WORD_TYPES = 1 << Character.NON_SPACING_MARK
            | 1 << Character.ENCLOSING_MARK
            | 1 << Character.COMBINING_SPACING_MARK
            | 1 << Character.DECIMAL_DIGIT_NUMBER
            | 1 << Character.CONNECTOR_PUNCTUATION;

    private static final int FIRST_JDK_WITH_ASCII_BOUNDARY = 19;

    /** A larger set is compared with the set of all word characters, which takes milliseconds to make, but only once. */
    private static final int FEW = 1000;

    private static final Map<WordRule, CodePointSet> WORDS = new ConcurrentHashMap<>();

    /** What {@code \b} means in the running JDK without UNICODE_CHARACTER_CLASS. */
    public static WordRule ofRunningJdk() {
        return Runtime.version().feature() >= FIRST_JDK_WITH_ASCII_BOUNDARY ? ASCII : LETTER_OR_DIGIT;
    }

    /** Whether the code point is a word character by itself. */
    public boolean isWord(int codePoint) {
        if (codePoint < 128) {
            return codePoint == '_' || Character.isLetterOrDigit(codePoint);
        }
        return switch (this) {
            case PLAIN_ASCII, ASCII -> false;
            case LETTER_OR_DIGIT -> Character.isLetterOrDigit(codePoint);
            case UNICODE ->
                Character.isAlphabetic(codePoint)
                        || (UNICODE_WORD_TYPES >> Character.getType(codePoint) & 1) != 0
                        || codePoint == 0x200C
                        || codePoint == 0x200D;
        };
    }

    public boolean attachesMarks() {
        return this != PLAIN_ASCII;
    }

    /** Whether every member of the set is a word character by itself. */
    public boolean takesAll(CodePointSet set) {
        if (set.size() > FEW && isWord(set.min()) && isWord(set.max())) {
            return WORDS.computeIfAbsent(this, rule -> CodePointSet.matching(rule::isWord))
                    .containsAll(set);
        }
        for (int range = 0; range < set.rangeCount(); range++) {
            for (int codePoint = set.first(range); codePoint <= set.last(range); codePoint++) {
                if (!isWord(codePoint)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether the code point takes after the one that it is attached to. */
    public static boolean isMark(int codePoint) {
        return codePoint >= 0x300 && Character.getType(codePoint) == Character.NON_SPACING_MARK;
    }
}
