package dev.regop.runtime;

import dev.regop.runtime.plan.Traffic;
import dev.regop.search.DirectSearcher;

/**
 * Tells when new code has become faster than the plan that it is to replace.
 *
 * <p>A generated class begins in HotSpot's interpreter, then runs with counters in it, and then waits for the optimising
 * compiler. For tens of milliseconds it is slower than shared code, and yet it only gets faster by being run. So it is
 * given a share of the searches. Each round times a few on the new code and a few on the old plan, and then leaves the old
 * one alone for a while. Threads race on every field, which only blurs a measurement.
 */
final class Trial {
    /** Who runs a search. */
    enum Turn {
        CONTENDER,
        INCUMBENT,
        /** The incumbent, with nobody watching. */
        REST
    }

    private static final long NANOS_PER_TURN = 30_000;

    /** For this long the new code gets half of the time, which is enough for HotSpot to notice it. */
    private static final long TRAINING_NANOS = 4_000_000;

    /** Large code has many methods, each of which HotSpot has to notice. */
    private static final long TRAINING_NANOS_PER_REGOP = 30_000;

    /** After that it gets one part in so many. */
    private static final int SHARE = 16;

    /** Code that has not won in so many times its training is as fast as it will get, and no longer worth timing. */
    private static final int MOST_TRAININGS = 8;

    private static final int WINS_NEEDED = 3;

    /** Both may spend nearly all their time in the same prefilter. */
    private static final double TOLERANCE = 1.125;

    /** What a search costs besides its text. */
    private static final int UNITS_PER_SEARCH = 16;

    final ActivePlan contender;
    final DirectSearcher code;
    final Traffic traffic;

    private final long trainingNanos;

    private Turn turn = Turn.CONTENDER;
    private long restingSearches;
    private int wins;

    // Of the turn that is going on.
    private long nanos;
    private long units;
    private int searches;

    // Of the new code.
    private long totalNanos;
    private long lastNanos;
    private long lastUnits;

    Trial(ActivePlan contender, DirectSearcher code, Traffic traffic, int regops) {
        this.contender = contender;
        this.code = code;
        this.traffic = traffic;
        trainingNanos = Math.max(TRAINING_NANOS, TRAINING_NANOS_PER_REGOP * regops);
    }

    Turn nextTurn() {
        return restingSearches-- > 0 ? Turn.REST : turn;
    }

    /** Notes a timed search, and tells whether the trial is over. */
    boolean note(Turn taken, long searchNanos, int searchUnits) {
        if (taken != turn) {
            return false;
        }
        nanos += Math.max(1, searchNanos);
        units += UNITS_PER_SEARCH + searchUnits;
        searches++;
        if (nanos >= NANOS_PER_TURN) {
            endTurn();
        }
        return wins >= WINS_NEEDED || totalNanos > MOST_TRAININGS * trainingNanos;
    }

    private void endTurn() {
        if (turn == Turn.CONTENDER) {
            totalNanos += nanos;
            lastNanos = nanos;
            lastUnits = units;
            turn = Turn.INCUMBENT;
        } else {
            wins = (double) lastNanos * units < TOLERANCE * nanos * lastUnits ? wins + 1 : 0;
            long rest = wins > 0 ? 0 : lastNanos * (totalNanos < trainingNanos ? 1 : SHARE) - nanos;
            // Another thread may have just cleared the time, which must not make the rest endless.
            restingSearches = rest * searches / Math.max(NANOS_PER_TURN, nanos);
            turn = Turn.CONTENDER;
        }
        nanos = 0;
        units = 0;
        searches = 0;
    }
}
