package dev.regop.benchmarks.report;

import dev.regop.benchmarks.engines.Contender;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One hot pattern in each JVM: a suite of JMH benchmarks, run more briefly than {@link Compare} runs it. */
final class HotRace {
    private static final int WARM_UP_ITERATIONS = 5;
    private static final int TIMED_ITERATIONS = 2;

    private HotRace() {}

    static Duel run(Suite suite, int iterationMillis, int rounds) throws RunnerException {
        Options options = new OptionsBuilder()
                .include(suite.benchmark.getName())
                .param("engine", Duel.ENGINES.stream().map(Contender::name).toArray(String[]::new))
                .warmupIterations(WARM_UP_ITERATIONS)
                .warmupTime(TimeValue.milliseconds(iterationMillis))
                .measurementIterations(TIMED_ITERATIONS)
                .measurementTime(TimeValue.milliseconds(iterationMillis))
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true)
                .build();
        Duel duel = new Duel();
        for (int round = 0; round < rounds; round++) {
            for (RunResult result : new Runner(options).run()) {
                duel.add(
                        result.getParams().getParam("workload"),
                        Contender.valueOf(result.getParams().getParam("engine")),
                        result.getPrimaryResult().getScore());
            }
        }
        return duel;
    }
}
