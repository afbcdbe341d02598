package dev.regop.conformance;

import dev.regop.conformance.model.Stacks;
import dev.regop.conformance.model.Tally;
import dev.regop.conformance.model.Trial;
import java.util.Collections;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import picocli.CommandLine.Option;

/** Runs rounds with consecutive seeds until there have been enough cases or failures. */
final class Rounds {
    @Option(names = "--seed", description = "Of the whole run.")
    long seed = 1;

    @Option(names = "--count", description = "Cases to try.")
    long count = 100_000;

    @Option(names = "--threads")
    int threads = 1;

    @Option(names = "--failures", description = "Failures after which to stop.")
    int failures = 10;

    int run(Trial trial) throws InterruptedException, ExecutionException {
        Tally tally = new Tally();
        AtomicLong nextSeed = new AtomicLong(new SplittableRandom(seed).nextLong());
        Callable<Tally> worker = () -> {
            while (tally.get(Tally.CASES) < count && tally.failures().size() < failures) {
                trial.round(new SplittableRandom(nextSeed.getAndIncrement()), tally);
            }
            return tally;
        };
        long started = System.nanoTime();
        ExecutorService pool =
                Executors.newFixedThreadPool(threads, task -> Stacks.thread(Stacks.DEEP_KILOBYTES, task));
        for (Future<Tally> result : pool.invokeAll(Collections.nCopies(threads, worker))) {
            result.get();
        }
        trial.conclude(tally);
        System.out.printf("JDK %s, seed %d, %.0f s%n", Runtime.version(), seed, (System.nanoTime() - started) / 1e9);
        return report(tally);
    }

    /** Prints the tally, and gives the exit code. */
    static int report(Tally tally) {
        System.out.print(tally);
        return tally.failures().isEmpty() ? 0 : 1;
    }
}
