package dev.regop.cli.grep;

import dev.regop.cli.io.EncodingOption;
import dev.regop.cli.io.Terminal;
import dev.regop.cli.io.UserError;
import dev.regop.cli.pattern.DialectOptions;
import dev.regop.cli.pattern.PatternList;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What grep looks for. */
final class MatchOptions extends DialectOptions {
    /**
     * One pattern.
     *
     * @param origin what an error starts with: the file and the line, if it has them
     */
    record Text(String regex, String origin) {}

    @Option(
            names = {"-e", "--regexp"},
            paramLabel = "PATTERN",
            description = "Look for this pattern too.")
    List<String> expressions = new ArrayList<>();

    @Option(
            names = {"-f", "--file"},
            paramLabel = "FILE",
            description = "Look for the patterns in this file too, one a line.")
    List<String> patternFiles = List.of();

    @Option(
            names = {"-F", "--fixed-strings"},
            description = "Take each pattern as plain text.")
    boolean fixed;

    @Option(
            names = {"-w", "--word-regexp"},
            description = "Match whole words only.")
    boolean wholeWords;

    @Option(
            names = {"-x", "--line-regexp"},
            description = "Match whole lines only.")
    boolean wholeLines;

    @Option(
            names = "--timeout",
            paramLabel = "MILLIS",
            description = "Give a file up if the search of one line takes longer.")
    @Nullable
    Long timeoutMillis;

    boolean namesPatterns() {
        return !expressions.isEmpty() || !patternFiles.isEmpty();
    }

    @Nullable
    Duration timeout() {
        if (timeoutMillis != null && timeoutMillis <= 0) {
            throw new UserError("--timeout must be positive, not " + timeoutMillis);
        }
        return timeoutMillis == null ? null : Duration.ofMillis(timeoutMillis);
    }

    /** The patterns of {@code operands}, {@code -e} and {@code -f}. */
    List<Text> patterns(List<String> operands, EncodingOption encoding, Terminal terminal) {
        if (fixed && namesSyntax()) {
            throw new UserError("the options ask for more than one syntax");
        }
        List<Text> patterns = new ArrayList<>();
        for (String argument : operands.isEmpty() ? expressions : operands) {
            boolean laidOut = !fixed && argument.startsWith("(?x");
            for (String line : laidOut ? new String[] {argument} : argument.split("\n", -1)) {
                patterns.add(new Text(undamaged(line), ""));
            }
        }
        for (String file : patternFiles) {
            PatternList list = new PatternList(encoding.source(file), fixed, terminal);
            if (!wholeLines) {
                list.warnOf(String::isEmpty, "an empty line is a pattern that matches everywhere");
            }
            list.entries().forEach(entry -> patterns.add(new Text(entry.regex(), entry.place() + ": ")));
        }
        return patterns;
    }
}
