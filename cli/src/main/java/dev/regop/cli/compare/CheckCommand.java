package dev.regop.cli.compare;

import dev.regop.Syntax;
import dev.regop.cli.classes.Findings;
import dev.regop.cli.classes.PatternFinder;
import dev.regop.cli.io.ExitCode;
import dev.regop.cli.io.Source;
import dev.regop.cli.io.Terminal;
import dev.regop.cli.io.UserError;
import dev.regop.cli.pattern.DialectOptions;
import dev.regop.cli.pattern.PatternList;
import dev.regop.cli.pattern.Place;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code regop check}. */
@Command(
        name = "check",
        description =
                "Say of each pattern in a list or in compiled classes whether it compiles, whether it is linear, and its plan.",
        footer = "%nThe exit code is 0 if every pattern passes, 1 if one does not, and 2 after an error.")
public final class CheckCommand implements Callable<Integer> {
    /** There are many patterns, so each gets this part of the time that {@code regop bench} takes. */
    private static final int TIME_SHARE = 5;

    @Mixin
    DialectOptions dialect = new DialectOptions();

    @Mixin
    SampleOptions options = new SampleOptions();

    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description =
                    "One pattern on each line, or - for standard input. Or a jar, a folder of classes or a class file, of which more may follow.")
    String file = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "SAMPLE",
            description = "Lines of input, on which to compare each pattern's answers and speed with the JDK's.")
    @Nullable
    String second;

    /** With several jars, the sample is the last of these. */
    @Parameters(index = "2..*", hidden = true)
    List<String> more = new ArrayList<>();

    @Option(
            names = "--all",
            description = "Show every pattern and place. Of more than " + TextOutput.LONGEST_LIST_SHOWN
                    + " patterns, only those that fail or are not linear are shown otherwise.")
    boolean all;

    @Option(names = "--json", description = "Print one JSON document, with every pattern and the summary.")
    boolean json;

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
        Operands operands = Operands.of(Stream.concat(Stream.of(file, second), more.stream())
                .filter(Objects::nonNull)
                .toList());
        Findings findings = operands.classes().isEmpty() ? null : search(operands.classes());
        List<Subject> subjects = findings == null ? listed() : found(findings);
        String sample = operands.sample();
        List<String> lines = sample == null ? List.of() : options.read(sample, terminal);
        CheckOutput output =
                json ? new JsonOutput(terminal, dialect.flags()) : new TextOutput(terminal, subjects.size(), all);
        try {
            Checker checker = new Checker(dialect, requireLinear, lines, timeout, time);
            Summary summary = new Summary(checkAll(subjects, checker, output), findings);
            output.finish(summary);
            terminal.flush();
            return summary.failed() == 0 ? ExitCode.YES : ExitCode.NO;
        } catch (Terminal.WriteFailure e) {
            if (e.isClosedPipe()) {
                return ExitCode.TROUBLE; // Quietly, as in grep. But the patterns that are left have not passed.
            }
            throw e;
        }
    }

    private List<Report> checkAll(List<Subject> subjects, Checker checker, CheckOutput output) {
        List<Report> reports = new ArrayList<>();
        for (Subject subject : subjects) {
            Report report;
            try (Progress progress =
                    new Progress(terminal, "[" + (reports.size() + 1) + "/" + subjects.size() + "] ")) {
                report = checker.check(subject, progress);
            }
            reports.add(report);
            output.checked(report);
        }
        return reports;
    }

    private List<Subject> listed() {
        Source source = options.encoding.source(file);
        List<Subject> subjects = new PatternList(source, false, terminal)
                .entries().stream()
                        .filter(entry -> !entry.regex().isEmpty())
                        .map(entry -> new Subject(entry.regex(), 0, List.of(Place.inList(entry.file(), entry.line()))))
                        .toList();
        if (subjects.isEmpty()) {
            throw new UserError(source.name() + ": there are no patterns to check");
        }
        return subjects;
    }

    private Findings search(List<Source> classes) {
        if (dialect.syntax() != Syntax.JAVA || dialect.flags() != 0) {
            throw new UserError(
                    "patterns in classes have Java's syntax and their own flags, so no option may set these");
        }
        try (Progress progress = new Progress(terminal, "")) {
            progress.show("reading classes\r"); // A warning then writes over it.
            return PatternFinder.search(classes, terminal);
        }
    }

    private static List<Subject> found(Findings findings) {
        List<Subject> subjects = new ArrayList<>();
        findings.patterns()
                .forEach(
                        (regex, places) -> subjects.add(new Subject(regex.text(), regex.flags(), List.copyOf(places))));
        return subjects;
    }
}
