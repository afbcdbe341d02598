package dev.regop.search;

import dev.regop.search.scratch.Meter;
import dev.regop.search.scratch.Scratch;

/**
 * How a search tells its caller that it has read far beyond its match, as {@code .*b|a} does on a row of {@code a}s. One
 * such search is linear, but a loop of them is not. The match is made negative, so the test for no match finds it at no
 * cost, and the steps are left with the thread.
 */
public final class Overreading {
    /** A search that is given up has been run by up to this many engines. */
    private static final int ENGINES = 4;

    private static final Scratch<long[]> STEPS = new Scratch<>(Scratch.OVERREAD);

    private Overreading() {}

    /** The match, marked if the search from {@code start} on took too many steps for it. */
    public static long checked(long match, int start, long steps, int stepsPerUnit) {
        boolean isDear = steps > Meter.GRANT
                && stepsPerUnit > 0
                && match != Match.NONE
                && steps > Meter.GRANT + (long) ENGINES * stepsPerUnit * (Match.end(match) - start);
        return isDear ? marked(match, steps) : match;
    }

    public static long marked(long match, long steps) {
        STEPS.keep(new long[] {steps});
        return match | Match.OVERREAD;
    }

    /** Those of the search that this thread marked last, unless a collection has come between. */
    public static long steps() {
        long[] steps = STEPS.peek();
        return steps == null ? 0 : steps[0];
    }
}
