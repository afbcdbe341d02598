package dev.regop.conformance.model;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;

/** A randomised check. A round makes one pattern and tries it, so a failure can be repeated from its seed alone. */
public interface Trial {
    /** Counts what it tried in {@code tally}, and leaves a shrunk description of any failure there. */
    void round(SplittableRandom random, Tally tally);

    /** Judges the counts of a whole run, and leaves any failure in {@code tally}. */
    default void conclude(Tally tally) {}

    /** Runs one round, and fails the calling test if this or an earlier round in {@code tally} has failed. */
    default void assertRound(long seed, Tally tally) {
        Stacks.run(Stacks.DEEP_KILOBYTES, () -> round(new SplittableRandom(seed), tally));
        assertTrue(tally.failures().isEmpty(), tally::toString);
    }
}
