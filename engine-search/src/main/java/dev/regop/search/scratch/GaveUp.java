package dev.regop.search.scratch;

/**
 * The one way in which an engine gives up a search, so that another starts it again. It never reaches a user. An
 * exception costs a search that goes well nothing, and one that gives up has spent thousands of steps already.
 */
public final class GaveUp extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Why an engine gives up. */
    public enum Reason {
        /** A backtracker reads the same text too often. */
        REREADS("a backtracker read the same text too often"),
        /** A DFA's states keep overflowing its cache. */
        THRASHES("the states of a DFA kept overflowing its cache"),
        /** An attempt has gone further than the engine can hold. */
        REACHES_FAR("an attempt reached too far for the fused interpreter"),
        /** The search has done enough work to pay for a better plan. */
        OUTGREW_PLAN("the search outgrew its plan");

        private final String description;

        Reason(String description) {
            this.description = description;
        }

        public String description() {
            return description;
        }
    }

    private final Reason reason;
    private final long wasted;

    // What the meter read, since the steps and the time spent so far still count toward the limits.
    final long steps;
    final long elapsedNanos;

    /** For code that has no meter at hand. */
    public GaveUp(Reason reason) {
        this(reason, 0, 0, 0);
    }

    GaveUp(Reason reason, long wasted, long steps, long elapsedNanos) {
        super(null, null, false, false);
        this.reason = reason;
        this.wasted = wasted;
        this.steps = steps;
        this.elapsedNanos = elapsedNanos;
    }

    public Reason reason() {
        return reason;
    }

    /** The steps that the engine took in vain. */
    public long wasted() {
        return wasted;
    }
}
