package dev.regop.cli.grep;

import dev.regop.cli.grep.MatchOptions.Text;
import dev.regop.cli.io.Bookmark;
import dev.regop.cli.io.EncodingOption;
import dev.regop.cli.io.ExitCode;
import dev.regop.cli.io.Source;
import dev.regop.cli.io.Terminal;
import dev.regop.cli.io.UserError;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code regop grep}. */
@Command(
        name = "grep",
        description = "Print the lines that match a pattern.",
        customSynopsis = {
            "regop grep [OPTION]... PATTERN [FILE]...",
            "       regop grep [OPTION]... (-e PATTERN | -f FILE)... [FILE]..."
        },
        footer = "%nThe exit code is 0 if a line was selected, 1 if none was, and 2 after an error.")
public final class GrepCommand implements Callable<Integer> {
    /** So much input repays generated code from the start, and more threads. */
    private static final long LARGE_BYTES = 8 << 20;

    @Parameters(
            paramLabel = "PATTERN FILE",
            hideParamSyntax = true,
            description = "A regular expression, unless -e or -f gives one, then the files. No file, or -, is standard"
                    + " input. Put -- before a pattern that starts with a hyphen.")
    List<String> operands = List.of();

    @Option(
            names = {"-r", "--recursive"},
            description = "Search the files in each directory, or in the working directory.")
    boolean recursive;

    @Mixin
    MatchOptions matching = new MatchOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Mixin
    EncodingOption encoding = new EncodingOption();

    private final Terminal terminal;
    private boolean selected;
    private boolean failed;

    public GrepCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        output.check();
        int patternOperands = matching.namesPatterns() ? 0 : 1;
        if (operands.size() < patternOperands) {
            throw new UserError("grep needs a pattern; see regop grep --help");
        }
        List<String> files = operands.subList(patternOperands, operands.size());
        FileWalk walk = new FileWalk(files, recursive, encoding.charset());
        List<Text> patterns = matching.patterns(operands.subList(0, patternOperands), encoding, terminal);
        Query query = new Query(patterns, matching, walk.bytesNamed() > LARGE_BYTES);
        Printer printer = output.printer(terminal, query, walk.mayGiveSeveral());
        while (!isSettled(query) && !walk.isDone()) {
            try {
                Source source = walk.next();
                if (source != null) {
                    search(source, query, printer);
                }
            } catch (UserError e) {
                complain(String.valueOf(e.getMessage()));
                failed = true;
            }
        }
        return failed && !(selected && output.quiet) ? ExitCode.TROUBLE : selected ? ExitCode.YES : ExitCode.NO;
    }

    private boolean isSettled(Query query) {
        boolean selectsNothing = output.maxCount == 0 || (query.patterns().isEmpty() && !output.invert);
        return selectsNothing || (selected && output.quiet);
    }

    private void search(Source source, Query query, Printer printer) {
        Path path = source.path();
        // Otherwise "grep -r x > found" would find its own output for ever.
        if (output.printsLines() && source.isOutput(terminal)) {
            throw new UserError(source.name() + ": input file is also the output");
        }
        Bookmark bookmark = output.stopsAtMaxCount() ? source.bookmark(terminal) : null;
        Supplier<FileSearch> searches = () -> new FileSearch(source.name(), query, output, printer, bookmark);
        Long counted = path != null && maySlice(source, query) ? ParallelCount.of(source, path, searches) : null;
        if (counted != null) {
            report(source, counted, printer);
            return;
        }
        FileSearch search = searches.get();
        try {
            source.read(terminal, search::read);
        } catch (OutOfMemoryError e) {
            throw new UserError(source.name() + ": " + UserError.OUT_OF_MEMORY, e);
        }
        report(source, search.selected(), printer);
        if (search.withheldBinary()) {
            complain(source.name() + ": binary file matches");
        }
    }

    /** A slice does not know its line numbers, which the message about a limit needs. */
    private boolean maySlice(Source source, Query query) {
        return output.countsAll() && !query.mayPassLimit() && encoding.charset() == null && source.size() > LARGE_BYTES;
    }

    private void report(Source source, long lines, Printer printer) {
        selected |= lines > 0;
        if (output.listFiles && !output.quiet && lines > 0) {
            printer.fileName(source.name());
        } else if (output.count && !output.quiet && !output.listFiles) {
            printer.count(source.name(), lines);
        }
    }

    /** On a screen, the message then comes after the lines that were found before it. */
    private void complain(String message) {
        terminal.flush();
        terminal.complain(message);
    }
}
