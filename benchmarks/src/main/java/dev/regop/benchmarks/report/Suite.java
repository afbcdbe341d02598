package dev.regop.benchmarks.report;

import dev.regop.benchmarks.CompileBenchmark;
import dev.regop.benchmarks.LinearTimeBenchmark;
import dev.regop.benchmarks.LongScanBenchmark;
import dev.regop.benchmarks.ShortMatchBenchmark;
import dev.regop.benchmarks.TimeoutCostBenchmark;
import dev.regop.benchmarks.TimeoutStopBenchmark;
import java.util.List;

/** A benchmark and the tables that are made of its results. */
enum Suite {
    SHORT(ShortMatchBenchmark.class, "Short matches, per line", "engine", Figure.SPEED, Figure.ALLOCATION),
    SCAN(LongScanBenchmark.class, "Long scans, per text", "engine", Figure.SPEED, Figure.ALLOCATION),
    COMPILE(CompileBenchmark.class, "Compiling", "engine", Figure.SPEED, Figure.ALLOCATION),
    LINEAR(LinearTimeBenchmark.class, "Hard searches, by size of input", "repeats", Figure.COST),
    STOP(TimeoutStopBenchmark.class, "A blow-up under a 50 ms timeout", "tier", Figure.TIME, Figure.WORST_TIME),
    TIMEOUT(
            TimeoutCostBenchmark.class,
            "Searches that finish, without and with a timeout",
            Suite.COUNTERS,
            Figure.EXTRA);

    /** In place of a parameter: the benchmark times its columns itself, and reports each as a JMH counter. */
    static final String COUNTERS = "";

    final Class<?> benchmark;
    final String title;

    /** The parameter whose values are the columns. The others make the rows. */
    final String column;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    final List<Figure> figures;

    Suite(Class<?> benchmark, String title, String column, Figure... figures) {
        this.benchmark = benchmark;
        this.title = title;
        this.column = column;
        this.figures = List.of(figures);
    }
}
