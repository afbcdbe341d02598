package dev.regop.cli.pattern;

import dev.regop.cli.io.Source;
import dev.regop.cli.io.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * A file with one pattern on each line. Every character of a line counts, also one that its author cannot see, so those
 * get a warning.
 */
public final class PatternList {
    /** A pattern, and where it stands. */
    public record Entry(String file, int line, String regex) {
        public String place() {
            return file + ":" + line;
        }
    }

    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private final List<Entry> entries = new ArrayList<>();
    private final Terminal terminal;

    /** Reads the file. If its patterns are {@code plainText}, a backslash escapes nothing. */
    public PatternList(Source source, boolean plainText, Terminal terminal) {
        this.terminal = terminal;
        for (String line : source.linesOfList(terminal)) {
            entries.add(new Entry(source.name(), entries.size() + 1, line));
        }
        warnOf(
                regex -> endsInSpace(regex) && (plainText || !endsInEscape(regex)),
                "the white space at the end of the line is part of the pattern");
        warnOf(regex -> regex.contains("\r"), "a lone CR is part of the pattern, since other lines end in LF");
        warnOf(regex -> regex.contains("\0"), "a NUL is part of the pattern; if the file is text, save it as UTF-8");
        warnOf(regex -> regex.startsWith(BYTE_ORDER_MARK), "a byte order mark is part of the pattern");
    }

    /** One for each line, be it empty. */
    public List<Entry> entries() {
        return entries;
    }

    /** Warns once, at the first pattern that is suspect. */
    public void warnOf(Predicate<String> isSuspect, String cause) {
        List<Entry> suspects =
                entries.stream().filter(entry -> isSuspect.test(entry.regex())).toList();
        if (!suspects.isEmpty()) {
            String others = suspects.size() == 1 ? "" : " (and " + (suspects.size() - 1) + " more)";
            terminal.complain(suspects.get(0).place() + others + ": warning: " + cause);
        }
    }

    private static boolean endsInSpace(String regex) {
        return regex.endsWith("\t") || (!regex.isEmpty() && Character.isSpaceChar(regex.charAt(regex.length() - 1)));
    }

    private static boolean endsInEscape(String regex) {
        boolean escaped = false;
        for (int i = regex.length() - 2; i >= 0 && regex.charAt(i) == '\\'; i--) {
            escaped = !escaped;
        }
        return escaped;
    }
}
