package dev.regop.conformance.model;

import org.jspecify.annotations.Nullable;

/**
 * How a comparison with another engine came out.
 *
 * @param note the line of the tally that it counts for, if any
 * @param failure what is wrong, if anything
 */
public record Verdict(
        boolean matched, @Nullable String note, @Nullable String failure) {
    public static final Verdict UNDECIDED = new Verdict(false, Tally.OVER_BUDGET, null);

    public static Verdict same(boolean matched) {
        return new Verdict(matched, null, null);
    }

    public static Verdict explained(boolean matched, Enum<?> bug) {
        return new Verdict(matched, noteFor(bug), null);
    }

    public static String noteFor(Enum<?> bug) {
        return "differences explained by " + bug;
    }

    public static Verdict failure(String failure) {
        return new Verdict(false, null, failure);
    }

    public boolean failed() {
        return failure != null;
    }

    public void countIn(Tally tally) {
        if (!equals(UNDECIDED)) {
            tally.countCase(matched);
        }
        if (note != null) {
            tally.count(note);
        }
    }
}
