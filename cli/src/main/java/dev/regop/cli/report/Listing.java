package dev.regop.cli.report;

import dev.regop.cli.io.Terminal;
import dev.regop.cli.pattern.FlagNames;
import dev.regop.cli.text.Numbers;
import dev.regop.cli.text.Printable;
import java.util.List;
import java.util.function.Function;

/**
 * Prints lists of patterns. All output goes through here, so that nothing from the file can act on the terminal.
 *
 * @param all whether lists and patterns are shown at full length
 */
record Listing(Terminal terminal, boolean all) {
    private static final int MOST_SHOWN = 10;
    private static final int LONGEST_PATTERN_SHOWN = 200;

    void line(String text) {
        terminal.printLine(Printable.of(text));
    }

    void heading(String text) {
        line("");
        line(text);
    }

    /** Prints nothing if there are no patterns. */
    void section(String heading, List<Usage> patterns, Function<Usage, String> figures) {
        if (patterns.isEmpty()) {
            return;
        }
        heading(heading + " (" + Amounts.patterns(patterns.size()) + ")");
        List<Usage> shown = top(patterns);
        for (Usage usage : shown) {
            line("  " + regex(usage));
            line("    " + figures.apply(usage));
            line("    " + origin(usage));
        }
        if (shown.size() < patterns.size()) {
            line("  and " + Numbers.whole(patterns.size() - shown.size()) + " more; --all shows them");
        }
    }

    <T> List<T> top(List<T> list) {
        return all || list.size() <= MOST_SHOWN ? list : list.subList(0, MOST_SHOWN);
    }

    private String regex(Usage usage) {
        String regex = usage.regex();
        long length = Math.max(usage.length(), regex.length());
        String start = all ? regex : regex.substring(0, Math.min(regex.length(), LONGEST_PATTERN_SHOWN));
        if (start.length() < length) {
            return start + "... (" + Numbers.whole(length) + " characters)";
        }
        return regex.isEmpty() ? "(the empty pattern)" : regex;
    }

    private static String origin(Usage usage) {
        return "compiled "
                + (usage.compiles() > 1 ? Numbers.whole(usage.compiles()) + " times, " : "")
                + (usage.compiledAt() == null ? "at an unknown place" : "at " + usage.compiledAt())
                + (usage.flags() == 0 ? "" : " with " + FlagNames.joined(usage.flags()));
    }
}
