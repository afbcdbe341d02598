package dev.regop.conformance.agreement;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.conformance.model.Seeded;
import dev.regop.conformance.model.Tally;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;

class EndAgreementTest {
    private final Tally tally = new Tally();

    @Property(tries = 1_500, seed = "1")
    void bothInterpretersTellTheSameOfTheEnd(@ForAll(supplier = Seeded.class) long seed) {
        new EndAgreement().assertRound(seed, tally);
    }

    @AfterProperty
    void theCasesWereWorthTrying() {
        assertTrue(tally.shareOfCases(Tally.MATCHED) > 1 / 4.0, tally::toString);
        assertTrue(tally.shareOfCases(Tally.OVER_BUDGET) < 0.1, tally::toString);
    }
}
