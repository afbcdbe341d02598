package dev.regop.runtime.prefilter;

import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Input;
import java.util.List;

/**
 * Tells which of many words stand at a place, as far as the low bytes of their units show.
 *
 * @param columns for each column, 64 words and a byte: a bit for each of those words that has that byte there
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record WordBits(long[][] columns, int count, Input input) implements Check {
    private static final int BYTES = 256;

    public static WordBits of(List<List<CodePointSet>> words, Input input) {
        long[][] columns = new long[words.get(0).size()][BYTES * ((words.size() + Long.SIZE - 1) / Long.SIZE)];
        for (int word = 0; word < words.size(); word++) {
            for (int index = 0; index < columns.length; index++) {
                enter(words.get(word).get(index), word, columns[index]);
            }
        }
        return new WordBits(columns, words.size(), input);
    }

    private static void enter(CodePointSet units, int word, long[] column) {
        for (int range = 0; range < units.rangeCount(); range++) {
            for (int unit = units.first(range);
                    unit <= Math.min(units.last(range), units.first(range) + BYTES);
                    unit++) {
                column[word / Long.SIZE * BYTES + unit % BYTES] |= 1L << word;
            }
        }
    }

    /** A bit for each of 64 words, from the one numbered {@code first} on. */
    long at(CharSequence text, int start, int first) {
        long words = -1;
        for (int index = 0; index < columns.length && words != 0; index++) {
            words &= columns[index][first / Long.SIZE * BYTES + input.unitAt(text, start + index) % BYTES];
        }
        return words;
    }

    @Override
    public boolean admits(CharSequence text, int index) {
        for (int first = 0; first < count; first += Long.SIZE) {
            if (at(text, index, first) != 0) {
                return true;
            }
        }
        return false;
    }

    @Override
    public int length() {
        return columns.length;
    }
}
