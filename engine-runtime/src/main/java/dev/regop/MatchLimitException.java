package dev.regop;

import dev.regop.search.scratch.SearchLimits;

/**
 * A search was stopped before it had an answer. The message names the limit and never quotes the input. The
 * {@link Pattern} is unharmed, and the {@link Matcher} works again once it is reset.
 */
public final class MatchLimitException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What stopped a search. */
    public enum Limit {
        /** It ran for longer than {@link Pattern.Builder#timeout}. */
        TIMEOUT,
        /** It did more work than {@link Pattern.Builder#stepLimit}. */
        STEPS,
        /** Its thread was interrupted under {@link Pattern.Builder#interruptible}. The interrupt stays set. */
        INTERRUPT,
        /** It needed more memory for backtracking than one search may have. */
        BACKTRACK_STACK,
        /** It needed more memory to stay linear than one search may have. */
        MEMO,
        /** A group of a Perl pattern called itself without consuming input, which would never end. */
        RECURSION
    }

    /** What stopped the search. */
    private final Limit limit;

    private MatchLimitException(Limit limit, String message) {
        super(message);
        this.limit = limit;
    }

    /** Returns what stopped the search. */
    public Limit limit() {
        return limit;
    }

    static RuntimeException of(SearchLimits.Cause cause, String message) {
        return new MatchLimitException(Limit.valueOf(cause.name()), message);
    }
}
