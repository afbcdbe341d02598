package dev.regop.agent.route;

/**
 * Watches a pattern that has moved to regop, until it is clear that it gains there. After that its searches write to
 * nothing that threads share. They race on these counts, which only blurs a verdict.
 */
final class Probation {
    /** By now both regop's code and HotSpot's have been made. */
    private static final int USES_BEFORE_DUELS = 200_000;

    private static final int DUELS = 32;
    private static final int LOSSES_ALLOWED = 27;

    /** What reading the clock may add. */
    private static final int BLUR_NANOS = 50;

    private static final int REPLAYS_ALLOWED = 64;
    private static final int USES_PER_REPLAY = 4;

    private int uses;
    private int replays;
    private int losses;

    /** Tells whether this search is to be timed on both engines. */
    boolean noteUse() {
        return ++uses > USES_BEFORE_DUELS;
    }

    /** Tells whether so many searches are run again by the JDK's engine that it might as well run them all. */
    boolean noteReplay() {
        return ++replays > REPLAYS_ALLOWED + uses / USES_PER_REPLAY;
    }

    /** Tells whether regop is clearly the slower. */
    boolean noteDuel(long regopNanos, long jdkNanos) {
        losses += regopNanos > jdkNanos + jdkNanos / 4 + BLUR_NANOS ? 1 : 0;
        return losses > LOSSES_ALLOWED;
    }

    boolean isOver() {
        return uses >= USES_BEFORE_DUELS + DUELS;
    }
}
