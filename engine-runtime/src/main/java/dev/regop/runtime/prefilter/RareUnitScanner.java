package dev.regop.runtime.prefilter;

import dev.regop.ir.text.Printable;
import dev.regop.search.Scanner;

/**
 * Finds the needle's rarest unit with {@code String.indexOf(int)}, the fastest vector scan that HotSpot has. If the unit
 * turns out to be common in this text, the rest of the scan goes to another scanner.
 *
 * @param index where in the needle the unit stands
 */
public record RareUnitScanner(char unit, int index, ShiftOrScanner check, Scanner otherwise) implements Scanner {
    /** A false hit costs about as much as the other scanner needs for this many units. */
    private static final int UNITS_PER_MISS = 48;

    private static final int FREE_MISSES = 4;

    @Override
    public int find(CharSequence text, int from, int to) {
        int last = to - check.length();
        int start = from;
        if (check.input().suitsIndexOf(text, from, to)) {
            for (int misses = -FREE_MISSES; misses * UNITS_PER_MISS <= start - from; misses++) {
                int candidate = start > last ? NOT_FOUND : check.input().indexOf(text, unit, start + index) - index;
                if (candidate < 0 || candidate > last) {
                    return NOT_FOUND;
                }
                if (check.admits(text, candidate)) {
                    return candidate;
                }
                start = candidate + 1;
            }
        }
        return otherwise.find(text, start, to);
    }

    @Override
    public String describe() {
        return "indexOf on '" + Printable.of(Character.toString(unit), "") + "', or if that is common by "
                + otherwise.describe();
    }
}
