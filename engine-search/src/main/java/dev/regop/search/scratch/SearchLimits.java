package dev.regop.search.scratch;

import java.util.function.BiFunction;

/**
 * When a search is stopped.
 *
 * @param timeoutNanos how long it may run, or {@link #NONE}
 * @param steps how much work it may do, or {@link #NONE}
 * @param interruptible whether an interrupt of its thread stops it; the interrupt stays set
 * @param failure makes the API's exception, which the engines cannot name. Its message never quotes the input
 */
public record SearchLimits(
        long timeoutNanos, long steps, boolean interruptible, BiFunction<Cause, String, RuntimeException> failure) {
    public static final long NONE = Long.MAX_VALUE;

    /** Whether the user has asked for any way to stop a search. */
    public boolean any() {
        return timeoutNanos != NONE || steps != NONE || interruptible;
    }

    /** What stopped a search. */
    public enum Cause {
        TIMEOUT,
        STEPS,
        INTERRUPT,
        BACKTRACK_STACK,
        MEMO,
        RECURSION
    }
}
