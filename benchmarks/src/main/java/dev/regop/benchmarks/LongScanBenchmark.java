package dev.regop.benchmarks;

import dev.regop.benchmarks.engines.Contender;
import dev.regop.benchmarks.engines.Regex;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** The time to count the matches in about a million chars. */
@SuppressWarnings("NullAway.Init") // JMH sets the parameters.
public class LongScanBenchmark extends SearchBenchmark {
    @Param({
        "LITERAL",
        "ANY_CASE",
        "ALTERNATION",
        "SUFFIX",
        "LONG_WORDS",
        "ADDRESSES",
        "WORDS",
        "QUOTED",
        "NEAR",
        "WHOLE_LINES"
    })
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
    public long search() {
        return searchEveryInput();
    }
}
