package dev.regop.search.scratch;

import dev.regop.ir.OutOfLine;
import java.math.BigDecimal;

/**
 * The one counter of a search's work. It drives the user's limits, giving up, and the move to a better plan.
 *
 * <p>An engine subtracts its steps from {@link #fuel}, and calls {@link #refuel} when that runs out. Only there is anything
 * checked or the clock read. A backtracker gives up once its steps pass a multiple of the input that it has reached, so
 * the work thrown away is linear: {@code (a|aa)+b} on a row of {@code a}s gives up long before it has read the row twice
 * over for each of them.
 */
public abstract class Meter {
    /** For {@link #allow}. */
    public static final long UNLIMITED = Long.MAX_VALUE;

    /** Steps between two checks: a few microseconds in generated code. */
    public static final int GRANT = 4096;

    /**
     * A loop that does not count each unit checks the limits at every index with all these bits. There are four in a row, so that
     * no code point steps over them.
     */
    public static final int CHECKPOINT = 0x3FFC;

    /** Steps left before the next check. */
    public int fuel;

    private SearchLimits limits;

    /** The steps spent so far, plus the fuel. */
    private long granted;

    private long allowedFrom;
    private long ceiling;
    private boolean clockStarted;
    private long startNanos;

    // Of the engine that is running.
    private long stepsBefore;
    private int origin;
    private int furthest;
    private int stepsPerUnit;

    Meter(SearchLimits limits) {
        this.limits = limits;
    }

    /** The fuel that a search starts with. */
    public static int firstGrant(SearchLimits limits) {
        return (int) Math.min(GRANT, limits.steps());
    }

    @SuppressWarnings("ReferenceEquality")
    final void reset(SearchLimits newLimits) {
        if (limits != newLimits) { // Storing a reference costs a barrier.
            limits = newLimits;
        }
        fuel = firstGrant(newLimits);
        granted = fuel;
        ceiling = UNLIMITED;
        clockStarted = false;
    }

    /** Counts on from where an engine gave up. */
    public final void resume(GaveUp gaveUp) {
        granted = gaveUp.steps;
        fuel = 0;
        clockStarted = gaveUp.elapsedNanos > 0;
        startNanos = clockStarted ? System.nanoTime() - gaveUp.elapsedNanos : 0;
    }

    /**
     * Begins one engine's go at a search.
     *
     * @param stepsPerUnit it gives up once its steps pass this many for each unit of input reached; 0 for never
     */
    public final void begin(int start, int stepsPerUnit) {
        this.origin = start;
        this.furthest = start;
        this.stepsPerUnit = stepsPerUnit;
        this.stepsBefore = steps();
    }

    /** Has whichever engine is running give up after about this many more steps, however far they get. */
    public final void allow(long steps) {
        allowedFrom = steps();
        ceiling = steps == UNLIMITED ? UNLIMITED : allowedFrom + steps;
    }

    public final long steps() {
        return granted - fuel;
    }

    public final void spend(int steps, int pos) {
        fuel -= steps;
        if (fuel < 0) {
            refuel(pos);
        }
    }

    public static boolean isCheckpoint(int index) {
        return (index & CHECKPOINT) == CHECKPOINT;
    }

    /** Checks the limits and grants more fuel. */
    @OutOfLine
    public final void refuel(int pos) {
        long steps = steps();
        fuel = (int) Math.max(0, Math.min(GRANT, limits.steps() - steps));
        granted = steps + fuel;
        checkLimits();
        furthest = Math.max(furthest, pos);
        if (mayGiveUp() && steps - stepsBefore > 2 * GRANT + (long) stepsPerUnit * (furthest - origin)) {
            throw giveUp(GaveUp.Reason.REREADS);
        }
        if (steps > ceiling) {
            throw giveUp(GaveUp.Reason.OUTGREW_PLAN);
        }
    }

    /** Whether a linear engine could take over from the one that is running. */
    final boolean mayGiveUp() {
        return stepsPerUnit > 0;
    }

    public final GaveUp giveUp(GaveUp.Reason reason) {
        // A search that outgrows its plan has used up its allowance, whichever engines took the steps.
        long wasted = steps() - (reason == GaveUp.Reason.OUTGREW_PLAN ? allowedFrom : stepsBefore);
        return new GaveUp(reason, wasted, steps(), clockStarted ? System.nanoTime() - startNanos : 0);
    }

    /** Stops the search if it has passed one of the user's limits. */
    public final void checkLimits() {
        if (steps() > limits.steps()) {
            throw stop(SearchLimits.Cause.STEPS, "The search passed its step limit of " + limits.steps());
        }
        if (limits.interruptible() && Thread.currentThread().isInterrupted()) {
            throw stop(SearchLimits.Cause.INTERRUPT, "The search was stopped by an interrupt");
        }
        if (limits.timeoutNanos() != SearchLimits.NONE) {
            // The clock starts at the first check, so that a short search never pays for reading it.
            long now = System.nanoTime();
            startNanos = clockStarted ? startNanos : now;
            clockStarted = true;
            if (now - startNanos > limits.timeoutNanos()) {
                String millis = BigDecimal.valueOf(limits.timeoutNanos(), 6)
                        .stripTrailingZeros()
                        .toPlainString();
                throw stop(SearchLimits.Cause.TIMEOUT, "The search passed its timeout of " + millis + " ms");
            }
        }
    }

    public final RuntimeException stop(SearchLimits.Cause cause, String message) {
        return limits.failure().apply(cause, message);
    }
}
