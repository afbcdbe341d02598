package dev.regop.cli.compare;

import dev.regop.cli.io.ExitCode;
import dev.regop.cli.io.Source;
import dev.regop.cli.io.Terminal;
import dev.regop.cli.io.UserError;
import dev.regop.cli.pattern.DialectOptions;
import dev.regop.cli.pattern.PatternList;
import dev.regop.cli.pattern.PatternList.Entry;
import java.time.Duration;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code regop check}. */
@Command(
        name = "check",
        description = "Say of each pattern in a file whether it compiles, whether it is linear, and its plan.",
        footer = "%nThe exit code is 0 if every pattern passes, 1 if one does not, and 2 after an error.")
public final class CheckCommand implements Callable<Integer> {
    /** There are many patterns, so each gets this part of the time that {@code regop bench} takes. */
    private static final int TIME_SHARE = 5;

    private static final int LONGEST_PATTERN_SHOWN = 200;

    @Mixin
    DialectOptions dialect = new DialectOptions();

    @Mixin
    SampleOptions options = new SampleOptions();

    @Parameters(index = "0", paramLabel = "FILE", description = "One pattern on each line, or - for standard input.")
    String file = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "SAMPLE",
            description = "Lines of input, on which to compare each pattern's answers and speed with the JDK's.")
    @Nullable
    String sample;

    @Option(names = "--require-linear", description = "Fail a pattern that is not linear.")
    boolean requireLinear;

    private final Terminal terminal;
    private final Duration time;

    public CheckCommand(Terminal terminal, Duration benchTime) {
        this.terminal = terminal;
        this.time = benchTime.dividedBy(TIME_SHARE);
    }

    @Override
    public Integer call() {
        // Options that are at fault would otherwise be blamed on every pattern.
        dialect.compile("", UnaryOperator.identity());
        Duration timeout = options.timeout();
        List<Entry> entries = entries();
        List<String> lines = sample == null ? List.of() : options.read(sample, terminal);
        try {
            return summarize(checkAll(entries, new Checker(dialect, requireLinear, lines, timeout, time)));
        } catch (Terminal.WriteFailure e) {
            if (e.isClosedPipe()) {
                return ExitCode.TROUBLE; // Quietly, as in grep. But the patterns that are left have not passed.
            }
            throw e;
        }
    }

    private List<Report> checkAll(List<Entry> entries, Checker checker) {
        List<Report> reports = new ArrayList<>();
        for (Entry entry : entries) {
            Report report;
            try (Progress progress = new Progress(terminal, "[" + (reports.size() + 1) + "/" + entries.size() + "] ")) {
                report = checker.check(entry.regex(), progress);
            }
            reports.add(report);
            terminal.printLine(entry.place() + (report.failed() ? ": FAIL " : ": ok ") + shown(entry.regex()));
            terminal.printLine(report.rows());
            terminal.flush();
        }
        return reports;
    }

    private List<Entry> entries() {
        Source source = options.encoding.source(file);
        List<Entry> entries = new PatternList(source, false, terminal)
                .entries().stream().filter(entry -> !entry.regex().isEmpty()).toList();
        if (entries.isEmpty()) {
            throw new UserError(source.name() + ": there are no patterns to check");
        }
        return entries;
    }

    /** Control characters would act on the terminal. */
    private static String shown(String regex) {
        StringBuilder shown = new StringBuilder();
        regex.codePoints()
                .limit(LONGEST_PATTERN_SHOWN)
                .forEach(c -> shown.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return shown + (shown.length() < regex.length() ? "..." : "");
    }

    private int summarize(List<Report> reports) {
        long failed = reports.stream().filter(Report::failed).count();
        terminal.printLine(Figures.count(reports.size(), "pattern", "patterns") + ": "
                + Figures.whole(reports.size() - failed) + " ok, " + Figures.whole(failed) + " failed.");
        DoubleSummaryStatistics logarithms = reports.stream()
                .flatMapToDouble(report -> report.speedUp().stream())
                .map(Math::log)
                .summaryStatistics();
        if (logarithms.getCount() > 1) {
            terminal.printLine("By geometric mean over " + Figures.whole(logarithms.getCount()) + " patterns, regop is "
                    + Figures.speedUp(Math.exp(logarithms.getAverage())) + ".");
        }
        terminal.flush();
        return failed == 0 ? ExitCode.YES : ExitCode.NO;
    }
}
