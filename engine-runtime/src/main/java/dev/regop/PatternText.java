package dev.regop;

import java.util.List;

/** Writes a pattern and its flags as one string, which {@link Pattern#valueOf} reads. */
final class PatternText {
    /** The inline letter of each flag, by its bit. A space stands for a flag that has none. */
    private static final String LETTERS = "dixm su U";

    /** No other flag has a meaning in plain text. */
    private static final int LITERAL_FLAGS =
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE | Pattern.UNICODE_CHARACTER_CLASS;

    private PatternText() {}

    static String of(String regex, int flags, Settings settings) {
        List<String> options = SerialForm.optionsOf(settings);
        for (int i = 0; i < options.size(); i += 2) {
            if (!options.get(i + 1).equals(Syntax.JAVA.name())) {
                throw refusal("the option " + options.get(i) + "(" + options.get(i + 1) + ")");
            }
        }
        if ((flags & Pattern.LITERAL) != 0) {
            return inline(flags & LITERAL_FLAGS) + Pattern.quote(regex);
        }
        if ((flags & Pattern.CANON_EQ) != 0) {
            throw refusal("the flag CANON_EQ");
        }
        return inline(flags) + regex;
    }

    private static String inline(int flags) {
        StringBuilder letters = new StringBuilder();
        for (int bit = 0; bit < LETTERS.length(); bit++) {
            if ((flags & 1 << bit) != 0) {
                letters.append(LETTERS.charAt(bit));
            }
        }
        return flags == 0 ? "" : "(?" + letters + ")";
    }

    private static UnsupportedOperationException refusal(String what) {
        return new UnsupportedOperationException("A pattern's text cannot express " + what);
    }
}
