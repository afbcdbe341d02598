package dev.regop.runtime.prefilter;

import dev.regop.search.Scanner;

/**
 * Scans a window at a time. HotSpot does not vectorise a loop that can exit early, so a window of the text is copied, a
 * {@link Marker} marks all of it, and {@code Arrays.mismatch}, an intrinsic, finds the marks.
 *
 * @param near scans fewer starts than {@code fewestStarts}, which are not worth a copy
 */
public record WindowScanner(Marker marker, Check check, int fewestStarts, Scanner near) implements Scanner {
    public static WindowScanner of(Marker marker, Check check, int fewestStarts, Scanner near) {
        if (!marker.warmsItself()) {
            Rehearsal.ensure(marker, check.input(), check.length());
        }
        return new WindowScanner(marker, check, fewestStarts, near);
    }

    @Override
    public int find(CharSequence text, int from, int to) {
        int last = to - check.length();
        return last - from < fewestStarts || !marker.isReady()
                ? near.find(text, from, to)
                : findInWindows(text, from, last);
    }

    private int findInWindows(CharSequence text, int from, int last) {
        MarkedWindow window = MarkedWindow.ofThread();
        for (int start = from, end; start <= last; start = end) {
            end = Math.min(last + 1, marker.cover(window, text, check.input(), check.length(), start, last));
            for (int hit = window.nextMark(start); hit < end; hit = window.nextMark(hit + 1)) {
                if (check.admits(text, hit)) {
                    return hit;
                }
            }
        }
        return NOT_FOUND;
    }

    @Override
    public Scanner specialised() {
        return new WindowScanner(marker, check, fewestStarts, near.specialised());
    }

    @Override
    public String describe() {
        return marker.describe() + ", or in short input by " + near.describe();
    }
}
