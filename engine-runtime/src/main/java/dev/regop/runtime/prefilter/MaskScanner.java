package dev.regop.runtime.prefilter;

import dev.regop.ir.text.CodePointSet;
import dev.regop.search.Scanner;
import dev.regop.search.scratch.Scratch;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import org.jspecify.annotations.Nullable;

/**
 * Tests two columns of the needle with vector instructions. HotSpot does not vectorise a loop that can exit early, so a
 * window of the text is copied, a branch-free loop marks where both tests hold, and {@code Arrays.mismatch}, an
 * intrinsic, finds the marks. Windows start small and grow, so that little is wasted on a hit that is near.
 *
 * @param near scans the first units, and all of a text that is not a string
 */
public record MaskScanner(Column first, Column second, ShiftOrScanner check, Scanner near) implements Scanner {
    private static final int NEAR = 192;
    private static final int SMALLEST_WINDOW = 512;
    private static final int LARGEST_WINDOW = 4096;
    private static final char[] UNMARKED = new char[LARGEST_WINDOW];

    /** A test of the unit at {@code index} that takes at least its set: {@code low <= (unit | fold) <= high}. */
    public record Column(int index, int fold, int low, int high) {
        private static final int CASE_BIT = 0x20;

        /** The 16-bit arithmetic of the test needs a range narrower than this. */
        private static final int WIDEST = 0x4000;

        /** The narrower of the tests with and without the case bit, or null if the set is too spread out. */
        public static @Nullable Column of(int index, CodePointSet units) {
            if (units.isEmpty() || units.max() - units.min() >= WIDEST) {
                return null;
            }
            IntSummaryStatistics folded =
                    Arrays.stream(units.toArray()).map(unit -> unit | CASE_BIT).summaryStatistics();
            return 2 * (folded.getMax() - folded.getMin()) < units.max() - units.min()
                    ? new Column(index, CASE_BIT, folded.getMin(), folded.getMax())
                    : new Column(index, 0, units.min(), units.max());
        }

        public CodePointSet taken() {
            return CodePointSet.range(low, high)
                    .union(CodePointSet.range(Math.max(0, low - fold), Math.max(0, high - fold)));
        }
    }

    @Override
    public int find(CharSequence text, int from, int to) {
        if (to - from < NEAR + SMALLEST_WINDOW || !check.input().hasIntrinsics()) {
            return near.find(text, from, to);
        }
        int hit = near.find(text, from, from + NEAR + check.length() - 1);
        if (hit >= 0) {
            return hit;
        }
        char[][] buffers = Scratch.WINDOWS.peek();
        if (buffers == null) {
            buffers = new char[3][LARGEST_WINDOW];
            Scratch.WINDOWS.keep(buffers);
        }
        return findFar(text, from + NEAR, to - check.length() + 1, buffers);
    }

    private int findFar(CharSequence text, int from, int end, char[][] buffers) {
        char[] marks = buffers[2];
        int window = SMALLEST_WINDOW;
        for (int start = from; start < end; ) {
            int size = Math.min(window, end - start);
            check.input().copy(text, start + first.index, start + first.index + size, buffers[0], 0);
            check.input().copy(text, start + second.index, start + second.index + size, buffers[1], 0);
            mark(buffers[0], buffers[1], marks, size);
            for (int i = 0; i < size; i++) {
                int skipped = Arrays.mismatch(marks, i, size, UNMARKED, i, size);
                if (skipped < 0) {
                    break;
                }
                i += skipped;
                if (check.admits(text, start + i)) {
                    return start + i;
                }
            }
            start += size;
            window = Math.min(LARGEST_WINDOW, 2 * window);
        }
        return NOT_FOUND;
    }

    /** A difference has bit 15 set when a unit is outside its range. Keep this loop tiny, or it loses its vectors. */
    private void mark(char[] firsts, char[] seconds, char[] marks, int size) {
        for (int i = 0; i < size; i++) {
            int a = firsts[i] | first.fold;
            int b = seconds[i] | second.fold;
            marks[i] = (char) (~((a - first.low) | (first.high - a) | (b - second.low) | (second.high - b)) & 0x8000);
        }
    }

    @Override
    public String describe() {
        return "a vector test of columns " + first.index + " and " + second.index + ", or nearby by " + near.describe();
    }
}
