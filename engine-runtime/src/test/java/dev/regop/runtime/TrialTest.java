package dev.regop.runtime;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

/** The times are made up, and no clock is read. */
class TrialTest {
    private static final int OLD_NANOS = 200;

    private final Trial trial = new Trial(null, null, null, 10);
    private long nanosOnNewCode;
    private long nanosOnOldPlan;

    @Test
    void codeThatIsFasterTakesOverSoon() {
        assertTrue(play(50, 5_000));
    }

    @Test
    void codeThatIsSlowerGetsASmallShareUntilItIsFaster() {
        assertFalse(play(2_000, 1_000_000));
        assertTrue(nanosOnNewCode > 0 && 8 * nanosOnNewCode < nanosOnOldPlan, nanosOnNewCode + " of " + nanosOnOldPlan);
        assertTrue(play(50, 20_000));
    }

    @Test
    void aTrialThatIsNeverWonStillEnds() {
        assertTrue(play(2 * OLD_NANOS, 20_000_000));
    }

    /** Whether the trial ends within so many searches. */
    private boolean play(int newNanos, int searches) {
        for (int i = 0; i < searches; i++) {
            Trial.Turn turn = trial.nextTurn();
            boolean isNew = turn == Trial.Turn.CONTENDER;
            nanosOnNewCode += isNew ? newNanos : 0;
            nanosOnOldPlan += isNew ? 0 : OLD_NANOS;
            if (turn != Trial.Turn.REST && trial.note(turn, isNew ? newNanos : OLD_NANOS, 40)) {
                return true;
            }
        }
        return false;
    }
}
