package dev.regop.runtime.prefilter;

import dev.regop.ir.text.ByteWindow;
import dev.regop.ir.text.Input;
import dev.regop.search.scratch.Scratch;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a text, with a mark for each place at which a needle may start. A thread keeps its last one, so a loop over
 * all matches of a string marks each stretch once.
 */
public final class MarkedWindow {
    /** Windows start small and grow, so that little is wasted on a hit that is near. */
    static final int SMALLEST = 512;

    static final int LARGEST = 4096;

    private static final Scratch<MarkedWindow> OF_THREAD = new Scratch<>(Scratch.MARKED_WINDOW);
    private static final long[] UNMARKED = new long[2 * (LARGEST + ByteWindow.SLACK) / Long.BYTES];

    private final ByteWindow copy = new ByteWindow(LARGEST);

    /** A place is marked if a bit of its bytes is set. There is room for {@link ByteWindow#SLACK} more. */
    final long[] marks = new long[UNMARKED.length];

    private CharSequence text = "";
    private Input input = Input.of(text);
    private @Nullable Object marker;

    // The starts that are covered, and the units that they need.
    private int from;
    private int end;
    private int units;

    /** A place has one byte, or two. */
    private int placeShift;

    MarkedWindow() {}

    static MarkedWindow ofThread() {
        MarkedWindow window = OF_THREAD.peek();
        if (window == null) {
            window = new MarkedWindow();
            OF_THREAD.keep(window);
        }
        return window;
    }

    /** Moves it to {@code start}, unless this marker has covered that, and tells how many starts are to be marked. */
    @SuppressWarnings("ReferenceEquality")
    int open(Object by, CharSequence other, Input kind, int length, int start, int last) {
        boolean goesOn = marker == by && text == other && start >= from && start - end < LARGEST;
        if (goesOn && start < end && input.isValue()) {
            return 0;
        }
        // Bytes may have been edited since, so their marks are not kept, and only a search that goes on has larger
        // ones.
        int size = goesOn && start >= end ? Math.min(LARGEST, Math.max(SMALLEST, 2 * (end - from))) : SMALLEST;
        marker = null;
        text = other;
        input = kind;
        from = start;
        end = start + Math.min(size, last - start + 1);
        units = end - from + length - 1;
        return end - from;
    }

    /** Takes the marks for complete, and gives the first start that they do not cover. */
    int markedBy(Object by) {
        marker = by;
        return end;
    }

    /** How many bytes a unit takes as it is copied out of a text. */
    public static int widthOf(Input input) {
        return input.isNarrow() ? 1 : 2;
    }

    static String describe(int width) {
        return width == 1 ? "" : ", in lanes of two bytes";
    }

    /** For a marker: has the units copied into so many bytes each, the low one first. */
    byte[] copyBytes(int width) {
        if (width == 2) {
            copyChars();
            copy.spread(units);
        } else if (input.isNarrow()) {
            copy.copyLowBytes(text, from, from + units);
        } else {
            copyChars();
            copy.narrow(units);
        }
        placeShift = width - 1;
        return copy.bytes;
    }

    /** The same into one byte each, for a marker that has a quick way to that. */
    byte[] narrowBy(NibbleLoops loops) {
        loops.narrow(copyChars(), copy.bytes, units);
        placeShift = 0;
        return copy.bytes;
    }

    private char[] copyChars() {
        input.copy(text, from, from + units, copy.chars, 0);
        return copy.chars;
    }

    /** The first marked start from {@code start} on, or one that is not covered. */
    int nextMark(int start) {
        int offset = (start - from) << placeShift;
        int size = (((end - from) << placeShift) + Long.BYTES - 1) / Long.BYTES;
        int index = offset / Long.BYTES;
        long found = marks[index] & (-1L << (Byte.SIZE * offset));
        if (found == 0) {
            int skipped = ++index < size ? Arrays.mismatch(marks, index, size, UNMARKED, index, size) : -1;
            if (skipped < 0) {
                return end;
            }
            index += skipped;
            found = marks[index];
        }
        return from + ((index * Long.BYTES + Long.numberOfTrailingZeros(found) / Byte.SIZE) >> placeShift);
    }
}
