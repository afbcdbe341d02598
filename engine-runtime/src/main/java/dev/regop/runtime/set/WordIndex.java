package dev.regop.runtime.set;

import static dev.regop.runtime.set.Letters.MIXER;
import static dev.regop.runtime.set.Letters.maskOf;

import dev.regop.ir.text.ByteWindow;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/**
 * Finds words in a row of {@link Letters}. Unlike an automaton's, no look-up waits for the one before, so the processor works on
 * several positions at once. The idea is that of Hyperscan's FDR (Wang and others, 2019).
 *
 * <p>Where its {@link Sampler} lets a position through, the hash of the next few letters gives the lengths of the words that may
 * begin with them. Each such length is then looked up by the hash of that many letters. So a position costs at most
 * {@link #LONGEST} look-ups, however long the list is.
 */
final class WordIndex {
    /** So many letters are read from each position, whatever they hold. */
    static final int LONGEST = 2 * Long.BYTES;

    static final int NONE = -1;

    private static final int CELLS_PER_WORD = 32;
    private static final int MOST_CELLS = 1 << 17;

    final int shortest;
    final Sampler sampler;

    private final char[] filter;
    private final long gram;

    // An open hash table. Words with equal keys are one word, which can only wake more rules.
    private final long[] keys;
    private final int[] numbers;

    /** The words are not empty, and not longer than {@link #LONGEST}. Their numbers count from {@code first}. */
    WordIndex(List<String> words, int first) {
        shortest = words.stream().mapToInt(String::length).min().orElse(LONGEST);
        sampler = new Sampler(words, shortest);
        gram = maskOf(Math.min(shortest, Long.BYTES));
        filter = new char[Integer.highestOneBit((int) Math.min(MOST_CELLS, CELLS_PER_WORD * (words.size() + 16L)))];
        keys = new long[Integer.highestOneBit(4 * words.size() + 1)];
        numbers = new int[keys.length];
        Arrays.fill(numbers, NONE);
        for (int i = 0; i < words.size(); i++) {
            add(words.get(i), first + i);
        }
    }

    private void add(String word, int number) {
        byte[] letters = padded(word);
        filter[cellAt(letters, 0)] |= (char) (1 << (word.length() - 1));
        long key = keyOf(letters, 0, word.length());
        int place = placeOf(key);
        keys[place] = key;
        numbers[place] = numbers[place] == NONE ? number : numbers[place];
    }

    private static byte[] padded(String word) {
        return Arrays.copyOf(word.getBytes(StandardCharsets.ISO_8859_1), LONGEST);
    }

    private int cellAt(byte[] letters, int start) {
        long mixed = (ByteWindow.longAt(letters, start) & gram) * MIXER;
        return (int) (mixed >>> Long.numberOfLeadingZeros(filter.length - 1L));
    }

    /** A bit for each length, from 1 on, that a word which begins here may have. */
    int lengthsAt(byte[] letters, int start) {
        return filter[cellAt(letters, start)];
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
