package dev.regop.conformance.jdk;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.conformance.model.Seeded;
import dev.regop.conformance.model.Tally;
import dev.regop.conformance.model.Trial;
import java.util.Objects;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import org.jspecify.annotations.Nullable;

class DifferentialTest {
    private final Tally tally = new Tally();
    private @Nullable Trial trial;

    @Property(tries = 2_000, seed = "3")
    void generatedPatternsGiveTheJdksAnswers(@ForAll(supplier = Seeded.class) long seed) {
        play(new GeneratedPatterns(40), seed);
    }

    @Property(tries = 4_000, seed = "4")
    void damagedPatternsAreRefusedOrReadAsByTheJdk(@ForAll(supplier = Seeded.class) long seed) {
        play(new DamagedPatterns(), seed);
    }

    @Property(tries = 600, seed = "5")
    void matcherCallsGiveTheJdksResults(@ForAll(supplier = Seeded.class) long seed) {
        play(new CallSequences(), seed);
    }

    private void play(Trial played, long seed) {
        trial = played;
        played.assertRound(seed, tally);
    }

    @AfterProperty
    void theCasesWereWorthTryingAndFewWereExcused() {
        Objects.requireNonNull(trial).conclude(tally);
        System.out.printf("%s%n%s", trial, tally);
        assertTrue(tally.failures().isEmpty(), tally::toString);
        assertTrue(tally.shareOfCases(Tally.MATCHED) > 1 / 3.0, tally::toString);
    }
}
