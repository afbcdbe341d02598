package dev.regop.runtime.prefilter;

import dev.regop.ir.study.Needle;
import dev.regop.ir.text.ByteWindow;
import dev.regop.ir.text.CodePointSet;
import java.util.Arrays;
import java.util.List;

/**
 * Samples a window as {@link QGramScanner} samples the text. Here one load reads a whole gram, and only five bits of a unit
 * count, which makes the cases of a letter one. So grams can be long enough to tell thousands of words from prose.
 *
 * @param offsets for the hash of a gram, a bit for each index at which some word has it. In steps of one byte there
 *     is one such index, so each bit has a hash of its own, and far fewer grams collide
 * @param width the bytes that a unit takes in the window. A gram has at most eight
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record GramMarker(char[] offsets, int gram, int stride, int width) implements Marker {
    private static final int KEPT_BITS = 0x1F;
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    /** The values that the members of a set have in the bits that count, as a set of bits. */
    private static int valuesOf(CodePointSet units) {
        int values = 0;
        for (int range = 0; range < units.rangeCount() && values != -1; range++) {
            for (int unit = units.first(range); unit <= units.last(range) && values != -1; unit++) {
                values |= 1 << unit;
            }
        }
        return values;
    }

    /** How many entries some columns of the words take. */
    public static double countGrams(Needle needle, int from, int gram) {
        double count = 0;
        for (List<CodePointSet> word : needle.words()) {
            double spellings = 1;
            for (int index = from; index < from + gram; index++) {
                spellings *= Math.max(1, Integer.bitCount(valuesOf(word.get(index))));
            }
            count += spellings;
        }
        return count;
    }

    /** How many hashes a table of so many cells tells apart. */
    public static int hashesIn(int size, int stride, int width) {
        return stride * width == 1 ? Character.SIZE * size : size;
    }

    /** {@code size} is a power of two. */
    public static GramMarker of(Needle needle, int gram, int stride, int width, int size) {
        GramMarker marker = new GramMarker(new char[size], gram, stride, width);
        for (List<CodePointSet> word : needle.words()) {
            for (int offset = 0; offset < stride; offset++) {
                marker.enter(word, offset, 0, 0);
            }
        }
        return marker;
    }

    private void enter(List<CodePointSet> word, int offset, int index, long packed) {
        if (index == gram) {
            offsets[cellOf(packed, offsets)] |= (char) (1 << (stride * width == 1 ? bitOf(packed, offsets) : offset));
            return;
        }
        for (int left = valuesOf(word.get(offset + index)); left != 0; left &= left - 1) {
            long value = Integer.numberOfTrailingZeros(left);
            enter(word, offset, index + 1, packed | value << (Byte.SIZE * width * index));
        }
    }

    private static int cellOf(long packed, char[] table) {
        return (int) ((packed * MIXER) >>> Long.numberOfLeadingZeros(table.length - 1L)) & (table.length - 1);
    }

    private static int bitOf(long packed, char[] table) {
        return (int) ((packed * MIXER) >>> (Long.numberOfLeadingZeros(table.length - 1L) - 4)) & (Character.SIZE - 1);
    }

    private static boolean hasBit(long packed, char[] table) {
        return (table[cellOf(packed, table)] >>> bitOf(packed, table) & 1) != 0;
    }

    @Override
    public void mark(MarkedWindow window, int starts) {
        byte[] bytes = window.copyBytes(width);
        long[] marks = window.marks;
        Arrays.fill(marks, 0, width * starts / Long.BYTES + 1, 0);
        long mask = (width == 1 ? Column.LOW_BITS : Column.LOW_BITS & Column.LOW_BYTES) * KEPT_BITS
                & (-1L >>> (Long.SIZE - Byte.SIZE * width * gram));
        // In bytes. The sample at start + stride - 1 covers the starts from there back to start.
        int step = width * stride;
        int end = width * starts + step - width;
        for (int at = step - width; (at = nextHit(bytes, at, end, step, mask)) < end; at += step) {
            for (int left = step == 1 ? 1 : offsets[cellOf(ByteWindow.longAt(bytes, at) & mask, offsets)];
                    left != 0;
                    left &= left - 1) {
                int start = at - width * Integer.numberOfTrailingZeros(left);
                marks[start / Long.BYTES] |= 1L << (Byte.SIZE * start);
            }
        }
    }

    private int nextHit(byte[] bytes, int from, int end, int step, long mask) {
        char[] table = offsets;
        int at = from;
        if (step == 1) { // HotSpot unrolls only a loop with a constant step.
            while (at < end && !hasBit(ByteWindow.longAt(bytes, at) & mask, table)) {
                at++;
            }
            return at;
        }
        while (at < end && table[cellOf(ByteWindow.longAt(bytes, at) & mask, table)] == 0) {
            at += step;
        }
        return at;
    }

    @Override
    public String describe() {
        return "hashing " + gram + " characters in steps of " + stride + MarkedWindow.describe(width);
    }
}
