package dev.regop.search;

import dev.regop.ir.OutOfLine;

/**
 * A filter that scans for something that every match contains. Generated code calls the two halves itself: HotSpot
 * inlines a method, and so folds the scanner's fields, only while it is small.
 */
public interface ScanningPrefilter extends Prefilter {
    Scanner scanner();

    ScanningPrefilter with(Scanner other);

    /** What it scans for lies at least this far into a match. */
    int minOffset();

    /** The window of starts, from {@code start} on, that a hit of the scanner allows. */
    long windowBefore(CharSequence text, int start, int hit);

    @Override
    @OutOfLine
    default long window(CharSequence text, int start, int to) {
        int hit = minOffset() > to - start ? Scanner.NOT_FOUND : scanner().find(text, start + minOffset(), to);
        return hit < 0 ? Match.NONE : windowBefore(text, start, hit);
    }
}
