package dev.regop.cli.compare;

import dev.regop.MatchLimitException;
import dev.regop.cli.io.UserError;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Times engines on lines that they have all answered before, so it needs no timeout.
 *
 * @param time how long an engine is warmed up, and then timed. Each takes at least one pass over the lines
 */
record Stopwatch(List<String> lines, Duration time, Progress progress) {
    /** One search of every line. */
    record Pass(long matches, double nanosPerLine) {}

    /** The median pass. Throws a {@link UserError} if a line that was near a limit passes it this time. */
    Pass time(Contender contender) {
        try {
            progress.show("warming up " + contender.name());
            medianPass(contender);
            progress.show("timing " + contender.name());
            return medianPass(contender);
        } catch (StackOverflowError | MatchLimitException e) {
            String why = e instanceof StackOverflowError ? "its stack overflowed" : e.getMessage();
            throw new UserError(contender.name() + " could not be timed: " + why, e);
        }
    }

    /** Passes over a small file are timed in batches, which grow until reading the clock costs nothing. */
    private Pass medianPass(Contender contender) {
        List<Pass> passes = new ArrayList<>();
        long begin = System.nanoTime();
        int batch = 1;
        do {
            long start = System.nanoTime();
            long matches = 0;
            for (int i = 0; i < batch; i++) {
                matches += countMatches(contender);
            }
            long nanos = Math.max(1, System.nanoTime() - start);
            passes.add(new Pass(matches / batch, (double) nanos / batch / lines.size()));
            batch *= nanos < time.toNanos() / 1000 ? 2 : 1;
        } while (System.nanoTime() - begin < time.toNanos());
        passes.sort(Comparator.comparingDouble(Pass::nanosPerLine));
        return passes.get(passes.size() / 2);
    }

    private long countMatches(Contender contender) {
        long matches = 0;
        for (String line : lines) {
            matches += contender.count().applyAsLong(line);
        }
        return matches;
    }
}
