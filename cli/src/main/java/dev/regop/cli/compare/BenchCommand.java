package dev.regop.cli.compare;

import dev.regop.cli.compare.Comparison.Finding;
import dev.regop.cli.compare.Stopwatch.Pass;
import dev.regop.cli.io.ExitCode;
import dev.regop.cli.io.Terminal;
import dev.regop.cli.pattern.PatternOptions;
import dev.regop.cli.text.Numbers;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code regop bench}. */
@Command(
        name = "bench",
        description = "Time the JDK, the interpreter and generated code on each line of a file.",
        footer = "%nThe JDK takes part for Java syntax only."
                + " The exit code is 0 if the engines agree, 1 if they do not, and 2 after an error.")
public final class BenchCommand implements Callable<Integer> {
    @Mixin
    PatternOptions pattern = new PatternOptions();

    @Mixin
    SampleOptions sample = new SampleOptions();

    @Parameters(index = "1", paramLabel = "FILE", description = "The file to search, or - for standard input.")
    String file = "";

    private final Terminal terminal;

    /** How long each engine is warmed up, and then timed. */
    private final Duration time;

    public BenchCommand(Terminal terminal, Duration time) {
        this.terminal = terminal;
        this.time = time;
    }

    @Override
    public Integer call() {
        Lineup lineup = Lineup.of(pattern.regex, pattern.flags(), pattern, sample.timeout());
        List<String> lines = sample.read(file, terminal);
        Comparison comparison;
        try (Progress progress = new Progress(terminal, "")) {
            comparison = Comparison.of(lineup, lines, progress);
        }
        Finding finding = comparison.firstGap() != null ? comparison.firstGap() : comparison.difference();
        if (finding != null) {
            terminal.printLine("The engines disagree on line " + finding.line() + ":");
            comparison.rows(finding).forEach(terminal::printLine);
            return ExitCode.NO;
        }
        terminal.printLine((lineup.jdk() == null ? "Both" : "All three") + " agree on every match and group in "
                + Figures.lines(lines.size()) + ".\n");
        printTimes(lineup, lines);
        return ExitCode.YES;
    }

    private void printTimes(Lineup lineup, List<String> lines) {
        printRow("engine", "matches", "ns per line", "speed");
        double baseline = 0;
        for (Contender contender : lineup.all()) {
            Pass pass;
            try (Progress progress = new Progress(terminal, "")) {
                pass = new Stopwatch(lines, time, progress).time(contender);
            }
            baseline = baseline == 0 ? pass.nanosPerLine() : baseline;
            printRow(
                    contender.name(),
                    Numbers.whole(pass.matches()),
                    Numbers.tenths(pass.nanosPerLine()),
                    Numbers.tenths(baseline / pass.nanosPerLine()) + "x");
        }
    }

    private void printRow(String engine, String matches, String nanos, String speed) {
        terminal.printLine(Figures.engine(engine) + String.format(Locale.ROOT, "%12s %14s %9s", matches, nanos, speed));
        terminal.flush();
    }
}
