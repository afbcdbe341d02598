package dev.regop.cli.grep;

import dev.regop.Syntax;
import java.util.List;

/** What grep has to know about the text of patterns in one syntax. */
record Spelling(Syntax syntax) {
    /** Edges of the text, back-references, atomic sequences, and what changes how the next characters are read. */
    private static final String ESCAPES_NOT_PLAIN = "AzZGK123456789gkRXQEc";

    private static final String POSIX_ESCAPES_NOT_PLAIN = "`'123456789";

    boolean isPosix() {
        return syntax != Syntax.JAVA && syntax != Syntax.PERL;
    }

    /** One pattern that matches what any of them does. Several must be {@linkplain #isPlain plain}, or quoted. */
    String anyOf(List<String> regexes) {
        if (regexes.size() == 1) {
            return regexes.get(0);
        }
        return switch (syntax) {
            case JAVA, PERL -> "(?:" + String.join(")|(?:", regexes) + ")";
            case POSIX_BASIC, GNU_BASIC -> String.join("\\|", regexes);
            case POSIX_EXTENDED, GNU_EXTENDED -> String.join("|", regexes);
        };
    }

    /** Refuses a match next to a letter, a digit or an underscore. For Java and Perl syntax. */
    String asWords(String regex) {
        String word = syntax == Syntax.JAVA ? "(?U:\\w)" : "\\w";
        // The line break ends a comment if the pattern ends in one. If not, (?x) makes it mean nothing.
        return "(?<!" + word + ")(?:" + regex + (endsInQuote(regex) ? "\\E" : "") + "(?x)\n)(?!" + word + ")";
    }

    private static boolean endsInQuote(String regex) {
        for (int i = regex.indexOf('\\'); i >= 0; i = regex.indexOf('\\', i + 2)) {
            if (regex.startsWith("\\Q", i)) {
                i = regex.indexOf("\\E", i + 2);
                if (i < 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * Tells whether a match in a line is a match under MULTILINE whatever lines surround it, and the other way round.
     * That fails for a pattern that looks past its match, as {@code a(?!\s)} does, or keeps what it took, as
     * {@code a\s*+$} does. Back-references are left out too, since their time grows faster than the text.
     *
     * <p>A wrong no only costs speed, so classes and quotes are not told from the rest.
     */
    boolean isPlain(String regex) {
        for (int i = 0; i < regex.length() - 1; i++) {
            char next = regex.charAt(i + 1);
            boolean plain =
                    switch (regex.charAt(i)) {
                        case '\\' -> isPlainEscape(regex, ++i);
                        case '(' -> isPosix() || (next == '?' ? isPlainGroup(regex, i + 2) : next != '*');
                        case '*', '+', '?', '}' -> isPosix() || next != '+';
                        default -> true;
                    };
            if (!plain) {
                return false;
            }
        }
        return true;
    }

    private boolean isPlainEscape(String regex, int at) {
        return (isPosix() ? POSIX_ESCAPES_NOT_PLAIN : ESCAPES_NOT_PLAIN).indexOf(regex.charAt(at)) < 0
                && !regex.regionMatches(true, at, "b{", 0, 2);
    }

    /** After {@code (?}: a name, or flags that leave lines and white space alone. */
    private static boolean isPlainGroup(String regex, int from) {
        if (regex.startsWith("<", from) || regex.startsWith("P<", from)) {
            return !regex.startsWith("<=", from) && !regex.startsWith("<!", from);
        }
        int at = from;
        while (at < regex.length() && "isuU-".indexOf(regex.charAt(at)) >= 0) {
            at++;
        }
        return regex.startsWith(":", at) || regex.startsWith(")", at);
    }
}
