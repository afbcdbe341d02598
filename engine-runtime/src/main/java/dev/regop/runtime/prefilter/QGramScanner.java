package dev.regop.runtime.prefilter;

import dev.regop.ir.study.Needle;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Input;
import dev.regop.search.Scanner;
import java.util.List;

/**
 * Reads only a few neighbouring units (a gram) out of every {@code stride}. Any occurrence of a word covers one such
 * sample, so a sample that no word contains rules out a whole stride. The cost hardly depends on the number of words.
 *
 * @param offsets for the hash of a gram, a bit for each index at which some word has it
 */
@SuppressWarnings("ArrayRecordComponent") // a record, because HotSpot folds the fields of a constant one
public record QGramScanner(char[] offsets, int shift, int gram, int stride, ShiftOrScanner check) implements Scanner {
    public static final int LONGEST_GRAM = 4;

    /** More grams than this would fill the table. */
    public static final int MOST_GRAMS = 60_000;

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
        double largest =
                Math.min(1 << 17, (double) ENTRIES_PER_WORD * needle.words().size());
        return Integer.highestOneBit((int) Math.min(largest, Math.max(1 << 10, 128 * grams)));
    }

    public static QGramScanner of(Needle needle, int gram, ShiftOrScanner check) {
        int size = tableSize(needle, countGrams(needle, gram));
        QGramScanner scanner = new QGramScanner(
                new char[size], Integer.numberOfLeadingZeros(size - 1), gram, strideOf(needle, gram), check);
        for (List<CodePointSet> word : needle.words()) {
            for (int offset = 0; offset < scanner.stride; offset++) {
                scanner.enter(word.subList(offset, offset + gram), 0, 1 << offset);
            }
        }
        return scanner;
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

    private int offsetsAt(CharSequence text, int index) {
        Input input = check.input();
        if (input.readsLongs() && index <= text.length() - Long.BYTES) {
            int four = Integer.reverseBytes((int) input.asBytes(text).longAt(index));
            return offsets[((four >>> (Integer.SIZE - Byte.SIZE * gram)) * MULTIPLIER) >>> shift];
        }
        int packed = input.unitAt(text, index);
        packed = gram > 1 ? (packed << 8) + input.unitAt(text, index + 1) : packed;
        packed = gram > 2 ? (packed << 8) + input.unitAt(text, index + 2) : packed;
        packed = gram > 3 ? (packed << 8) + input.unitAt(text, index + 3) : packed;
        return offsets[(packed * MULTIPLIER) >>> shift];
    }

    @Override
    public int find(CharSequence text, int from, int to) {
        int last = to - check.length();
        // The sample at start + stride - 1 covers the starts from there back to start.
        for (int start = from; start <= last; start += stride) {
            int sample = start + stride - 1;
            int found = offsetsAt(text, sample);
            if (found != 0) {
                int candidate = firstAdmitted(text, sample, found, last);
                if (candidate >= 0) {
                    return candidate;
                }
            }
        }
        return NOT_FOUND;
    }

    private int firstAdmitted(CharSequence text, int sample, int found, int last) {
        for (int left = found; left != 0; left ^= Integer.highestOneBit(left)) {
            int candidate = sample - (Integer.SIZE - 1 - Integer.numberOfLeadingZeros(left));
            if (candidate <= last && check.admits(text, candidate)) {
                return candidate;
            }
        }
        return NOT_FOUND;
    }

    @Override
    public String describe() {
        return "sampling " + gram + " characters in steps of " + stride;
    }
}
