package dev.regop.runtime.prefilter;

import dev.regop.ir.study.Needle;
import dev.regop.ir.text.CodePointSet;
import dev.regop.search.Scanner;
import java.util.List;

/**
 * The table of all the grams, or runs of a few units, that a needle's words have in their first {@code stride} places.
 *
 * @param offsets for the hash of a gram, a bit for each index at which some word has it
 */
@SuppressWarnings("ArrayRecordComponent") // a record, because HotSpot folds the fields of a constant one
public record QGrams(char[] offsets, int shift, int gram, int stride, ShiftOr check) {
    public static final int LONGEST_GRAM = 4;

    /** More grams than this would fill the table. */
    public static final int MOST_GRAMS = 60_000;

    public static final int LARGEST_TABLE = 1 << 17;

    /** So that a small pattern stays small, however large its classes are. */
    private static final int ENTRIES_PER_WORD = 1 << 12;

    private static final int MULTIPLIER = 0x9E3779B1;

    public static int strideOf(Needle needle, int gram) {
        return Math.min(Character.SIZE, needle.length() - gram + 1);
    }

    /** How many grams the words spell out, each set standing for all its members. */
    public static double countGrams(Needle needle, int gram) {
        double count = 0;
        for (List<CodePointSet> word : needle.words()) {
            for (int offset = 0; offset < strideOf(needle, gram); offset++) {
                double spellings = 1;
                for (int i = 0; i < gram; i++) {
                    // An empty set does not spare the walk through the sets before it.
                    spellings *= Math.max(1, word.get(offset + i).size());
                }
                count += spellings;
            }
        }
        return count;
    }

    public static int tableSize(Needle needle, double grams) {
        double largest = Math.min(
                LARGEST_TABLE, (double) ENTRIES_PER_WORD * needle.words().size());
        return Integer.highestOneBit((int) Math.min(largest, Math.max(1 << 10, 128 * grams)));
    }

    public static QGrams of(Needle needle, int gram, ShiftOr check) {
        int size = tableSize(needle, countGrams(needle, gram));
        QGrams table =
                new QGrams(new char[size], Integer.numberOfLeadingZeros(size - 1), gram, strideOf(needle, gram), check);
        for (List<CodePointSet> word : needle.words()) {
            for (int offset = 0; offset < table.stride; offset++) {
                table.enter(word.subList(offset, offset + gram), 0, 1 << offset);
            }
        }
        return table;
    }

    private void enter(List<CodePointSet> rest, int packed, int bit) {
        if (rest.isEmpty()) {
            offsets[(packed * MULTIPLIER) >>> shift] |= (char) bit;
            return;
        }
        for (int unit : rest.get(0).toArray()) {
            enter(rest.subList(1, rest.size()), (packed << 8) + unit, bit);
        }
    }

    /** For a gram whose units have been packed eight bits apart, the last lowest. */
    int offsetsOf(int packed) {
        return offsets[(packed * MULTIPLIER) >>> shift];
    }

    int firstAdmitted(CharSequence text, int sample, int found, int last) {
        for (int left = found; left != 0; left ^= Integer.highestOneBit(left)) {
            int candidate = sample - (Integer.SIZE - 1 - Integer.numberOfLeadingZeros(left));
            if (candidate <= last && check.admits(text, candidate)) {
                return candidate;
            }
        }
        return Scanner.NOT_FOUND;
    }
}
