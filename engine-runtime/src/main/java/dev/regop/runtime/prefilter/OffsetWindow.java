package dev.regop.runtime.prefilter;

import dev.regop.ir.study.RequiredString;
import dev.regop.search.Match;
import dev.regop.search.Scanner;
import dev.regop.search.ScanningPrefilter;

/**
 * Finds a needle that every match contains, and proposes the starts that put it at one of its possible offsets.
 *
 * @param needle names it in {@code explain()}
 */
record OffsetWindow(Scanner scanner, int minOffset, int maxOffset, Object needle) implements ScanningPrefilter {
    /** A scan may compare this much at every index, and counts none of it. The matcher checks the rest. */
    private static final int LONGEST_SCANNED = 32;

    static OffsetWindow of(RequiredString required) {
        String text = required.text();
        return new OffsetWindow(
                new LiteralScanner(text.substring(0, Math.min(text.length(), LONGEST_SCANNED))),
                required.offset().min(),
                required.offset().max(),
                required);
    }

    @Override
    public long windowBefore(CharSequence text, int start, int hit) {
        return Match.of(Math.max(start, hit - maxOffset), hit - minOffset);
    }

    @Override
    public String describe() {
        return "find " + needle + " by " + scanner.describe();
    }
}
