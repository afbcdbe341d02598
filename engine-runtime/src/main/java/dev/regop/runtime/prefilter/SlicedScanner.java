package dev.regop.runtime.prefilter;

import dev.regop.ir.text.Input;
import dev.regop.search.Bounds;
import dev.regop.search.Scanner;
import dev.regop.search.scratch.Workspace;

/**
 * Scans a long text a slice at a time. Between slices it checks the user's limits, and a slice of a {@code StringBuilder} is a
 * string, for which there are far faster scanners. Slices start small and grow, so little is wasted on a hit that is near.
 *
 * @param inPlace scans what has no quick way to a string
 */
public record SlicedScanner(Scanner ofStrings, Scanner inPlace) implements Scanner {
    /** No needle is longer. */
    private static final int OVERLAP = 96;

    private static final int FIRST_SLICE = 160;
    private static final int LARGEST_SLICE = 1 << 14;

    /** A string or bytes of this length take a millisecond or two at worst. */
    private static final int LONGEST_AT_ONCE = 1 << 19;

    private static final int LONGEST_LIVE_AT_ONCE = 16;

    @Override
    public int find(CharSequence text, int from, int to) {
        Input input = Input.of(text);
        if (to - from <= (input.isLive() ? LONGEST_LIVE_AT_ONCE : LONGEST_AT_ONCE)) {
            return inPlace.find(text, from, to);
        }
        boolean copies = input.copiesInBulk(text);
        for (int start = from, size = FIRST_SLICE; ; start += size, size = Math.min(2 * size, LARGEST_SLICE)) {
            int end = Bounds.advance(start, size + OVERLAP, to);
            int hit = copies
                    ? ofStrings.find(input.slice(text, start, end), 0, end - start)
                    : inPlace.find(text, start, end);
            if (hit >= 0 || end == to) {
                return hit >= 0 && copies ? start + hit : hit;
            }
            if (size > FIRST_SLICE) {
                Workspace.checkLimitsOfThread();
            }
        }
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public Scanner specialised() {
        Scanner own = inPlace.specialised();
        return new SlicedScanner(ofStrings == inPlace ? own : ofStrings.specialised(), own);
    }

    @Override
    public String describe() {
        return inPlace.describe();
    }
}
