package dev.regop.agent.route;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProbationTest {
    @ParameterizedTest
    @CsvSource({"1000, 500, true", "1000, 900, false", "60, 20, false"})
    void onlyAClearLossSendsAPatternBack(long regopNanos, long jdkNanos, boolean goesBack) {
        Probation probation = new Probation();
        boolean hasLost = false;
        while (!probation.isOver()) {
            hasLost |= probation.noteUse() && probation.noteDuel(regopNanos, jdkNanos);
        }
        assertEquals(goesBack, hasLost);
    }

    @ParameterizedTest
    @CsvSource({"1, true", "10, false"})
    void soDoFrequentReplays(int usesPerReplay, boolean goesBack) {
        Probation probation = new Probation();
        boolean areTooMany = false;
        for (int use = 0; use < 10_000; use++) {
            probation.noteUse();
            areTooMany |= use % usesPerReplay == 0 && probation.noteReplay();
        }
        assertEquals(goesBack, areTooMany);
    }
}
