package dev.regop.benchmarks.report;

import dev.regop.Pattern;
import dev.regop.PatternSet;
import dev.regop.benchmarks.Corpus;
import dev.regop.benchmarks.cliffs.Piece;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Shows how the costs of a pattern grow with its size, and the longest pause that its promotion causes. */
@Command(
        name = "benchmarks/sizes",
        showDefaultValues = true,
        description = "Time word lists, alternations, sequences and sets of 100 to 100,000 parts.")
public final class Sizes implements Callable<Integer> {
    private static final int[] PARTS = {100, 500, 2000, 8000, 30_000, 100_000};
    private static final List<String> LINES = Corpus.LOG.lines(200);

    @Option(
            names = "--millis",
            description = "How long each pattern is warmed, and as long again for each 10,000 parts.")
    int millis = 500;

    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    boolean help;

    private enum Shape {
        WORDS(words -> finder("\\b(?:" + String.join("|", words) + ")\\b")),
        WORDS_IN_ANY_CASE(words -> finder("(?i)\\b(?:" + String.join("|", words) + ")\\b")),
        ALTERNATION(words -> finder(String.join("\\s?\\d+|", words) + "\\s?\\d+")),
        SEQUENCE(words -> finder("(?:" + String.join("\\W+", words) + "|\\d+)$")),
        SET(words -> PatternSet.of(
                words.stream().map(word -> Pattern.compile(word + "\\s?\\d+")).toList())::anyMatching);

        @SuppressWarnings("ImmutableEnumChecker") // it has no state
        final Function<List<String>, Predicate<String>> compile;

        Shape(Function<List<String>, Predicate<String>> compile) {
            this.compile = compile;
        }

        private static Predicate<String> finder(String regex) {
            return Pattern.compile(regex).asPredicate();
        }
    }

    Sizes() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Sizes()).execute(args));
    }

    @Override
    public Integer call() {
        List<List<String>> rows = new ArrayList<>();
        for (Shape shape : Shape.values()) {
            measure(shape, PARTS[0] + 1); // Loads the classes.
            for (int parts : PARTS) {
                rows.add(measure(shape, parts));
            }
        }
        System.out.print(Table.layOut(
                List.of(
                        "",
                        "compile, us a part",
                        "bytes a part",
                        "a line, us",
                        "longest later call, ms of its thread",
                        "matches"),
                rows));
        return CommandLine.ExitCode.OK;
    }

    private List<String> measure(Shape shape, int parts) {
        SplittableRandom random = new SplittableRandom(parts);
        List<String> words =
                Stream.generate(() -> Piece.word(random)).limit(parts).toList();
        long heapBefore = liveBytes();
        long start = System.nanoTime();
        long found = 0;
        Predicate<String> search = shape.compile.apply(words);
        found += search.test(LINES.get(0)) ? 1 : 0;
        found += search.test(LINES.get(1)) ? 1 : 0;
        long compiled = System.nanoTime();
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long longest = 0;
        for (int line = 0; System.nanoTime() - compiled < millis * (1_000_000L + 100L * parts); line++) {
            long before = threads.getCurrentThreadCpuTime();
            found += search.test(LINES.get(line % LINES.size())) ? 1 : 0;
            longest = Math.max(longest, threads.getCurrentThreadCpuTime() - before);
        }
        long timed = System.nanoTime();
        int lines = 0;
        for (; lines == 0 || System.nanoTime() - timed < millis * 100_000L; lines++) {
            found += search.test(LINES.get(lines % LINES.size())) ? 1 : 0;
        }
        double perLine = (System.nanoTime() - timed) / 1e3 / lines;
        long bytes = liveBytes() - heapBefore;
        found += search.test(LINES.get(0)) ? 1 : 0; // Keeps the pattern alive until its bytes are counted.
        return List.of(
                shape.name().toLowerCase(Locale.ROOT).replace('_', ' ') + ", " + parts,
                Figure.round((compiled - start) / 1e3 / parts),
                Long.toString(bytes / parts),
                Figure.round(perLine),
                Figure.round(longest / 1e6),
                found > 0 ? "yes" : "no");
    }

    private static long liveBytes() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
