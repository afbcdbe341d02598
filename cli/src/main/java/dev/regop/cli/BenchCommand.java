package dev.regop.cli;

import dev.regop.Pattern;
import dev.regop.Syntax;
import dev.regop.Tier;
import dev.regop.cli.io.EncodingOption;
import dev.regop.cli.io.ExitCode;
import dev.regop.cli.io.Source;
import dev.regop.cli.io.Terminal;
import dev.regop.cli.io.UserError;
import dev.regop.cli.pattern.PatternOptions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.PatternSyntaxException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code regop bench}. */
@Command(
        name = "bench",
        description = "Time the JDK, the interpreter and generated code on each line of a file.",
        footer = "%nThe JDK takes part for Java syntax only."
                + " The exit code is 0 if the engines agree, 1 if they do not, and 2 after an error.")
final class BenchCommand implements Callable<Integer> {
    @Mixin
    PatternOptions pattern = new PatternOptions();

    @Mixin
    EncodingOption encoding = new EncodingOption();

    @Parameters(index = "1", paramLabel = "FILE", description = "The file to search, or - for standard input.")
    String file = "";

    private final Terminal terminal;

    /** How long each engine is warmed up, and then timed. */
    private final Duration time;

    BenchCommand(Terminal terminal, Duration time) {
        this.terminal = terminal;
        this.time = time;
    }

    @Override
    public Integer call() {
        List<Contender> contenders = contenders();
        Source source = encoding.source(file);
        List<String> lines = new ArrayList<>();
        source.forEachLine(terminal, lines::add);
        if (lines.isEmpty()) {
            throw new UserError(source.name() + ": there are no lines to search");
        }
        if (!agree(contenders, lines)) {
            return ExitCode.NO;
        }
        printTimes(contenders, lines);
        return ExitCode.YES;
    }

    private List<Contender> contenders() {
        Pattern interpreted = pattern.compile(Tier.INTERPRETED);
        Pattern compiled = pattern.compile(Tier.COMPILED);
        boolean generated = compiled.explain().contains("engine: generated code");
        List<Contender> contenders = new ArrayList<>();
        if (pattern.syntax() == Syntax.JAVA) {
            contenders.add(Contender.of("java.util.regex", compileWithJdk()));
        }
        contenders.add(Contender.of("interpreter", interpreted));
        contenders.add(Contender.of(generated ? "generated code" : "compiled tier", compiled));
        return contenders;
    }

    private java.util.regex.Pattern compileWithJdk() {
        try {
            return java.util.regex.Pattern.compile(pattern.regex, pattern.flags());
        } catch (PatternSyntaxException e) {
            throw new UserError("java.util.regex refuses this pattern: " + e.getDescription(), e);
        }
    }

    /** Shows the first line on which the answers differ, if there is one. */
    private boolean agree(List<Contender> contenders, List<String> lines) {
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            List<String> answers =
                    contenders.stream().map(contender -> contender.answer(line)).toList();
            if (!answers.stream().allMatch(answers.get(0)::equals)) {
                printLine("The engines disagree on line %d:", i + 1);
                for (int c = 0; c < contenders.size(); c++) {
                    printLine("%-16s %s", contenders.get(c).name(), answers.get(c));
                }
                return false;
            }
        }
        return true;
    }

    private void printTimes(List<Contender> contenders, List<String> lines) {
        printLine(
                "%s agree on every match and group in %,d lines.\n",
                contenders.size() == 2 ? "Both" : "All three", lines.size());
        printLine("%-16s %12s %14s %9s", "engine", "matches", "ns per line", "speed");
        double baseline = 0;
        for (Contender contender : contenders) {
            medianPass(contender, lines); // Warms up.
            Pass pass = medianPass(contender, lines);
            baseline = baseline == 0 ? pass.nanos : baseline;
            printLine(
                    "%-16s %,12d %,14.1f %8.1fx",
                    contender.name(), pass.matches, pass.nanos / lines.size(), baseline / pass.nanos);
        }
    }

    /** One search of every line. */
    private record Pass(long matches, double nanos) {}

    /** Passes over a small file are timed in batches, which grow until reading the clock costs nothing. */
    private Pass medianPass(Contender contender, List<String> lines) {
        List<Pass> passes = new ArrayList<>();
        long begin = System.nanoTime();
        int batch = 1;
        do {
            long start = System.nanoTime();
            long matches = 0;
            for (int i = 0; i < batch; i++) {
                matches += countMatches(contender, lines);
            }
            long nanos = Math.max(1, System.nanoTime() - start);
            passes.add(new Pass(matches / batch, (double) nanos / batch));
            batch *= nanos < time.toNanos() / 1000 ? 2 : 1;
        } while (System.nanoTime() - begin < time.toNanos());
        passes.sort(Comparator.comparingDouble(Pass::nanos));
        return passes.get(passes.size() / 2);
    }

    private static long countMatches(Contender contender, List<String> lines) {
        long matches = 0;
        for (String line : lines) {
            matches += contender.count().applyAsLong(line);
        }
        return matches;
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of the jar.
    private void printLine(String format, Object... arguments) {
        terminal.printLine(String.format(Locale.ROOT, format, arguments));
        terminal.flush();
    }
}
