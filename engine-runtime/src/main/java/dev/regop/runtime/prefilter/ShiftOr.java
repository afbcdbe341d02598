package dev.regop.runtime.prefilter;

import dev.regop.ir.study.Needle;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Input;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The table by which all words are followed at once in the bits of a long (Shift-Or). The long has a row
 * of bits for each unit of a word, and in it a lane for each word, which words share if there are too many. A bit is clear
 * while its word has matched up to its row. Most scanners use it to check their candidates.
 *
 * @param masks for each unit, the bits that it rules out; the last entry stands for all higher units
 * @param keptBits of a unit, for its index. A few ideographs are told from the others by their low bits
 */
@SuppressWarnings("ArrayRecordComponent") // a record, because HotSpot folds the fields of a constant one
public record ShiftOr(long[] masks, int keptBits, int lanes, int length, Input input) implements Check {
    /** Units taken in one step, if the long has spare rows in which a match lasts until the step's end. */
    static final int BLOCK = 4;

    private static final int SMALL_TABLE = 0x100;
    private static final int LARGE_TABLE = 0x800;
    private static final CodePointSet LETTERS = CodePointSet.range('A', LARGE_TABLE - 1);

    public static ShiftOr of(Needle needle, Input input) {
        int length = needle.length();
        int lanes = length == 1 ? 1 : Math.min(needle.words().size(), Long.SIZE / length);
        Map<CodePointSet, Long> bitsOfSets = new HashMap<>();

        for (int word = 0; word < needle.words().size(); word++) {
            long lane = 1L << (word * lanes / needle.words().size());
            for (int i = 0; i < length; i++) {
                bitsOfSets.merge(needle.words().get(word).get(i), lane << (i * lanes), (a, b) -> a | b);
            }
        }
        CodePointSet alphabets = CodePointSet.range(SMALL_TABLE, LARGE_TABLE - 1);
        boolean large =
                bitsOfSets.keySet().stream().anyMatch(set -> set.intersects(alphabets) && !set.containsAll(alphabets));
        boolean wraps = bitsOfSets.keySet().stream().anyMatch(ShiftOr::hasFewHighUnits);
        long[] masks = new long[(large || wraps ? LARGE_TABLE : SMALL_TABLE) + 1];
        Arrays.fill(masks, -1L >>> (Long.SIZE - lanes * length));
        int keptBits = wraps ? LARGE_TABLE - 1 : -1;
        bitsOfSets.forEach((set, bits) -> allow(masks, keptBits, set, bits));
        return new ShiftOr(masks, keptBits, lanes, length, input);
    }

    /** Not the odd one among letters, such as the Kelvin sign beside K. */
    private static boolean hasFewHighUnits(CodePointSet set) {
        return !set.isEmpty()
                && set.max() >= LARGE_TABLE
                && !set.intersects(LETTERS)
                && set.rangeCount() <= SMALL_TABLE
                && set.last(set.rangeCount() - 1) - set.first(set.rangeCount() - 1) < SMALL_TABLE;
    }

    boolean hasSpareRows() {
        return lanes * (length + BLOCK - 1) <= Long.SIZE;
    }

    private static void allow(long[] masks, int keptBits, CodePointSet set, long bits) {
        for (int range = 0; range < set.rangeCount(); range++) {
            int first = set.first(range);
            int last = Math.min(set.last(range), keptBits < 0 ? Math.max(first, masks.length) : first + keptBits);
            for (int unit = first; unit <= last; unit++) {
                masks[Math.min(unit & keptBits, masks.length - 1)] &= ~bits;
            }
        }
    }

    /** Whether it tells apart the units of all words, each in a lane of its own. */
    public static boolean isExactFor(Needle needle) {
        return needle.words().size() * needle.length() <= Long.SIZE
                && !needle.column(0).isEmpty()
                && (needle.column(0).min() < LARGE_TABLE || hasFewHighUnits(needle.column(0)));
    }

    long maskAt(CharSequence text, int index) {
        return masks[Math.min(input.unitInScan(text, index) & keptBits, masks.length - 1)];
    }

    long rows(int first, int count) {
        return -1L >>> (Long.SIZE - lanes * count) << (lanes * first);
    }

    @Override
    public boolean admits(CharSequence text, int index) {
        long alive = rows(0, 1);
        // HotSpot does not unroll a loop with an unknown step, so the scanners stay small enough to be inlined.
        for (int shift = 0; shift < lanes * length; shift += lanes) {
            alive &= ~maskAt(text, index++) >>> shift;
            if (alive == 0) {
                return false;
            }
        }
        return true;
    }
}
