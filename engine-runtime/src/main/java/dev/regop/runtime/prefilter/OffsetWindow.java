package dev.regop.runtime.prefilter;

import dev.regop.ir.study.RequiredString;
import dev.regop.ir.text.Encoding;
import dev.regop.search.Match;
import dev.regop.search.Scanner;
import dev.regop.search.ScanningPrefilter;

/**
 * Finds a needle that every match contains, and proposes the starts that put it at one of its possible offsets.
 *
 * @param codePointsBefore how many code points lie before the needle, where that says more than the offsets; else 0
 * @param needle names it in {@code explain()}
 */
public record OffsetWindow(Scanner scanner, int minOffset, int maxOffset, int codePointsBefore, Object needle)
        implements ScanningPrefilter {
    /** A scan may compare this much at every index, and counts none of it. The matcher checks the rest. */
    private static final int LONGEST_SCANNED = 32;

    public OffsetWindow(Scanner scanner, int minOffset, int maxOffset, Object needle) {
        this(scanner, minOffset, maxOffset, 0, needle);
    }

    public static OffsetWindow of(RequiredString required) {
        String text = required.text();
        return new OffsetWindow(
                new LiteralScanner(text.substring(0, Math.min(text.length(), LONGEST_SCANNED))),
                required.offset().min(),
                required.offset().max(),
                required.codePointsBefore(),
                required);
    }

    @Override
    public ScanningPrefilter with(Scanner other) {
        return new OffsetWindow(other, minOffset, maxOffset, codePointsBefore, needle);
    }

    @Override
    public long windowBefore(CharSequence text, int start, int hit) {
        int first = codePointsBefore > 0 ? stepBack(text, start, hit) : Math.max(start, hit - maxOffset);
        return Match.of(first, hit - minOffset);
    }

    /** Only the window's first start moves. Were it the only one, the same hit would be found again from the next. */
    private int stepBack(CharSequence text, int start, int hit) {
        Encoding encoding = Encoding.of(text);
        int pos = hit;
        for (int steps = 0; steps < codePointsBefore && pos > start; steps++) {
            pos = encoding.previous(text, pos, start);
        }
        return pos;
    }

    @Override
    public String describe() {
        return "find " + needle + " by " + scanner.describe();
    }
}
