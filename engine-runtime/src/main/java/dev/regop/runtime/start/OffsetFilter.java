package dev.regop.runtime.start;

import dev.regop.ir.exec.Match;
import dev.regop.ir.exec.Scanner;
import dev.regop.ir.exec.ScanningFilter;
import dev.regop.ir.study.RequiredString;

/**
 * Finds a needle that every match contains, and proposes the starts that put it at one of its possible offsets.
 *
 * @param needle names it in {@code explain()}
 */
record OffsetFilter(Scanner scanner, int minOffset, int maxOffset, Object needle) implements ScanningFilter {
    /** A scan may compare this much at every index, and counts none of it. The matcher checks the rest. */
    private static final int LONGEST_SCANNED = 32;

    static OffsetFilter of(RequiredString required) {
        String text = required.text();
        return new OffsetFilter(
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
