package dev.regop.cli.grep;

import dev.regop.MatchLimitException;
import dev.regop.Matcher;
import dev.regop.Pattern;
import dev.regop.cli.io.ExitCode;
import dev.regop.cli.io.Source;
import dev.regop.cli.io.Terminal;
import dev.regop.cli.io.UserError;
import dev.regop.cli.pattern.PatternOptions;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code regop grep}. */
@Command(
        name = "grep",
        description = "Print the lines that match a pattern.",
        footer = "%nThe exit code is 0 if a line matched, 1 if none did, and 2 after an error.")
public final class GrepCommand implements Callable<Integer> {
    @Mixin
    PatternOptions pattern = new PatternOptions();

    @Parameters(
            index = "1..*",
            paramLabel = "FILE",
            description = "The files to search. None, or -, is standard input.")
    List<String> files = List.of();

    @Option(
            names = {"-c", "--count"},
            description = "Print only how many lines of each file match.")
    boolean count;

    @Option(
            names = {"-n", "--line-number"},
            description = "Put the line number before each line.")
    boolean lineNumbers;

    @Option(
            names = {"-o", "--only-matching"},
            description = "Print each match that is not empty, not its whole line.")
    boolean onlyMatching;

    private final Terminal terminal;

    public GrepCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Pattern compiled = pattern.compile();
        boolean matched = false;
        boolean failed = false;
        for (Source source : sources()) {
            try {
                matched |= new FileSearch(compiled, source).run();
            } catch (UserError e) {
                terminal.flush();
                terminal.complain(String.valueOf(e.getMessage()));
                failed = true;
            }
        }
        return failed ? ExitCode.TROUBLE : matched ? ExitCode.YES : ExitCode.NO;
    }

    private List<Source> sources() {
        return files.isEmpty()
                ? List.of(new Source("-"))
                : files.stream().map(Source::new).toList();
    }

    /** The search of one file. */
    private final class FileSearch {
        private final Matcher matcher;
        private final Source source;
        private final String filePrefix;
        private long lineNumber;
        private long matchingLines;

        FileSearch(Pattern compiled, Source source) {
            this.matcher = compiled.matcher("");
            this.source = source;
            this.filePrefix = files.size() > 1 ? source.name() + ":" : "";
        }

        /** Tells whether any line matched. */
        boolean run() {
            try {
                source.forEachLine(terminal, this::search);
            } catch (MatchLimitException e) {
                throw new UserError(source.name() + ":" + lineNumber + ": " + e.getMessage(), e);
            }
            if (count) {
                terminal.printLine(filePrefix + matchingLines);
            }
            return matchingLines > 0;
        }

        private void search(String line) {
            lineNumber++;
            if (!matcher.reset(line).find()) {
                return;
            }
            matchingLines++;
            if (count) {
                return;
            }
            if (onlyMatching) {
                printMatches();
            } else {
                print(line);
            }
        }

        private void printMatches() {
            do {
                if (matcher.end() > matcher.start()) {
                    print(matcher.group());
                }
            } while (matcher.find());
        }

        private void print(String text) {
            terminal.print(lineNumbers ? filePrefix + lineNumber + ":" : filePrefix);
            terminal.printLine(text);
        }
    }
}
