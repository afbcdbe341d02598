package dev.regop.benchmarks;

import dev.regop.benchmarks.engines.Contender;
import dev.regop.benchmarks.engines.Regex;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/**
 * The time to compile a pattern. Work that an engine puts off until the first search, as regop does with most of it,
 * shows in {@code benchmarks/headline life} at one use.
 */
@SuppressWarnings("NullAway.Init") // JMH sets the parameters.
public class CompileBenchmark extends TimedBenchmark {
    @Param({"LITERAL", "EMAIL", "LOG_FIELDS"})
    public Workload workload;

    @Param
    public Contender engine;

    @Benchmark
    public Regex compile() {
        return engine.compile(workload.regex);
    }
}
