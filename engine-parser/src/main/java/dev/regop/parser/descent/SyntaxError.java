package dev.regop.parser.descent;

import java.util.Objects;
import java.util.regex.PatternSyntaxException;

/**
 * The base of every syntax error that cannot be a plain {@link PatternSyntaxException}. It prints as a plain one, and
 * its message stays short enough for a log, however long the pattern is.
 */
public class SyntaxError extends PatternSyntaxException {
    private static final long serialVersionUID = 1;

    private static final int LONGEST_PATTERN_SHOWN = 1000;
    private static final int EXCERPT = 120;

    protected SyntaxError(String reason, String pattern, int index) {
        super(reason, pattern, index);
    }

    static boolean showsWhole(String pattern) {
        return pattern.length() <= LONGEST_PATTERN_SHOWN;
    }

    /** The standard message has the whole pattern and a line of padding. Of a long one, this shows the faulty part. */
    @Override
    public final String getMessage() {
        String pattern = getPattern();
        if (showsWhole(pattern)) {
            return Objects.requireNonNull(super.getMessage());
        }
        int length = pattern.codePointCount(0, pattern.length());
        int from = Math.max(0, Math.min(getIndex(), length) - EXCERPT / 2);
        int to = Math.min(length, from + EXCERPT);
        return getDescription() + " near index " + getIndex() + System.lineSeparator()
                + (from > 0 ? "..." : "")
                + pattern.substring(pattern.offsetByCodePoints(0, from), pattern.offsetByCodePoints(0, to))
                + (to < length ? "..." : "");
    }

    /** Names the class that a user can catch, since the subclass is no API. */
    @Override
    public final String toString() {
        return PatternSyntaxException.class.getName() + ": " + getMessage();
    }
}
