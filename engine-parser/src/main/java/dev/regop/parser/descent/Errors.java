package dev.regop.parser.descent;

import dev.regop.ir.text.Printable;
import java.util.regex.PatternSyntaxException;

/** Makes syntax errors whose messages stay short enough for a log, however long the pattern is. */
public final class Errors {
    private static final int LONGEST_NAME_SHOWN = 60;

    private Errors() {}

    /** An error at an index that counts code points. Where it can be, it is of the very class that the JDK throws. */
    public static PatternSyntaxException at(String pattern, int index, String reason) {
        return SyntaxError.showsWhole(pattern)
                ? new PatternSyntaxException(reason, pattern, index)
                : new SyntaxError(reason, pattern, index);
    }

    /** A name from the pattern, fit to stand in a reason. */
    public static String quote(String name) {
        String shown = name.length() <= LONGEST_NAME_SHOWN ? name : name.substring(0, LONGEST_NAME_SHOWN) + "...";
        return "'" + Printable.of(shown, "") + "'";
    }
}
