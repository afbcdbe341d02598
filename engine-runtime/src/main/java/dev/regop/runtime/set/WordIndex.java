package dev.regop.runtime.set;

import dev.regop.ir.text.ByteWindow;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/**
 * Finds words in a row of {@link Letters}. Unlike an automaton's, no look-up waits for the one before, so the processor works on
 * several positions at once. The idea is that of Hyperscan's FDR (Wang and others, 2019).
 *
 * <p>A filter is indexed by the hash of the next few letters, and gives the lengths of the words that may begin with them. It
 * is mostly zero. Each such length is then looked up by the hash of that many letters. So a position costs at most
 * {@link #LONGEST} look-ups, however long the list is.
 */
final class WordIndex {
    /** So many letters are read from each position, whatever they hold. */
    static final int LONGEST = 2 * Long.BYTES;

    static final int NONE = -1;

    private static final long CASE_BITS = 0x0101010101010101L * Letters.CASE_BIT;

    /** Of the letter after the shortest word, the filter sees these bits. Such a word is entered for each of their values. */
    private static final int BITS_AFTER = 0x1F;

    private static final int CELLS_PER_ENTRY = 128;
    private static final int MOST_CELLS = 1 << 17;
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private final char[] filter;
    private final long gram;

    // An open hash table. Words with equal keys are one word, which can only wake more rules.
    private final long[] keys;
    private final int[] numbers;

    /** The words are not empty, and not longer than {@link #LONGEST}. Their numbers count from {@code first}. */
    WordIndex(List<String> words, int first) {
        int shortest = words.stream().mapToInt(String::length).min().orElse(LONGEST);
        long entries = words.size()
                + BITS_AFTER
                        * words.stream()
                                .filter(word -> word.length() == shortest)
                                .count();
        long after =
                shortest < Long.BYTES && entries < MOST_CELLS / 8 ? (long) BITS_AFTER << (Byte.SIZE * shortest) : 0;
        gram = maskOf(Math.min(shortest, Long.BYTES)) | after;
        filter = new char[Integer.highestOneBit((int) Math.min(MOST_CELLS, CELLS_PER_ENTRY * (entries + 16)))];
        keys = new long[Integer.highestOneBit(4 * words.size() + 1)];
        numbers = new int[keys.length];
        Arrays.fill(numbers, NONE);
        for (int i = 0; i < words.size(); i++) {
            add(words.get(i), first + i, words.get(i).length() == shortest ? after : 0);
        }
    }

    private void add(String word, int number, long openBits) {
        byte[] letters = padded(word);
        long known = ByteWindow.longAt(letters, 0) & gram;
        long open = 0;
        do {
            filter[cellOf(known | open, filter)] |= (char) (1 << (word.length() - 1));
            open = (open - openBits) & openBits;
        } while (open != 0);
        long key = keyOf(letters, 0, word.length());
        int place = placeOf(key);
        keys[place] = key;
        numbers[place] = numbers[place] == NONE ? number : numbers[place];
    }

    private static byte[] padded(String word) {
        return Arrays.copyOf(word.getBytes(StandardCharsets.ISO_8859_1), LONGEST);
    }

    /** For the first so many of eight letters. */
    private static long maskOf(int letters) {
        return (-1L >>> (Long.SIZE - Byte.SIZE * letters)) & ~CASE_BITS;
    }

    private static int cellOf(long gram, char[] filter) {
        return (int) ((gram * MIXER) >>> Long.numberOfLeadingZeros(filter.length - 1L)) & (filter.length - 1);
    }

    /** The first index from {@code from} on at which a word may begin, or else {@code end}. */
    int nextStart(byte[] letters, int from, int end) {
        char[] cells = filter;
        long mask = gram;
        for (int start = from; start < end; start++) {
            if (cells[cellOf(ByteWindow.longAt(letters, start) & mask, cells)] != 0) {
                return start;
            }
        }
        return end;
    }

    /** A bit for each length, from 1 on, that a word which begins here may have. */
    int lengthsAt(byte[] letters, int start) {
        return filter[cellOf(ByteWindow.longAt(letters, start) & gram, filter)];
    }

    /** The number of the word of this length that begins here, or {@link #NONE}. */
    int wordAt(byte[] letters, int start, int length) {
        return numbers[placeOf(keyOf(letters, start, length))];
    }

    /** A word's number, or that of an earlier one which cannot be told from it. */
    int numberOf(String word) {
        return wordAt(padded(word), 0, word.length());
    }

    private static long keyOf(byte[] letters, int start, int length) {
        long head = ByteWindow.longAt(letters, start) & maskOf(Math.min(length, Long.BYTES));
        long rest =
                length > Long.BYTES ? ByteWindow.longAt(letters, start + Long.BYTES) & maskOf(length - Long.BYTES) : 0;
        return (head + Long.rotateLeft((rest * MIXER + length) * MIXER, Integer.SIZE)) * MIXER;
    }

    /** Where a key is, or would be. */
    private int placeOf(long key) {
        int place = (int) (key >>> Long.numberOfLeadingZeros(keys.length - 1L)) & (keys.length - 1);
        while (keys[place] != key && numbers[place] != NONE) {
            place = (place + 1) & (keys.length - 1);
        }
        return place;
    }
}
