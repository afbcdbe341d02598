package dev.regop.benchmarks;

import dev.regop.benchmarks.engines.Contender;
import dev.regop.benchmarks.engines.Regex;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;

/** The time for a new matcher and one search of one line. */
@SuppressWarnings("NullAway.Init") // JMH sets the parameters.
public class ShortMatchBenchmark extends SearchBenchmark {
    @Param({"UUID", "EMAIL", "LOG_FILTER", "LOG_FIELDS", "TIMESTAMP", "QUERY", "KEYWORDS", "HAS_DIGIT"})
    public Workload workload;

    @Param
    public Contender engine;

    @Override
    Workload workload() {
        return workload;
    }

    @Override
    Regex compile(String source) {
        return engine.compile(source);
    }

    @Benchmark
    @OperationsPerInvocation(Workload.LINES)
    public long search() {
        return searchEveryInput();
    }
}
