package dev.regop.runtime.set;

import dev.regop.ir.text.ByteWindow;
import java.util.List;

/**
 * Rules out most of a row of {@link Letters} for a {@link WordIndex}, by a few letters out of each stride. It has one bit for
 * each hash, so that it stays in the processor's nearest cache.
 *
 * <p>A word is entered once for each way in which the samples can fall on it. A sample may stick out of a short word by one letter,
 * which is then entered in all its values: in steps of two, "key" is found as "key?" or as "?key".
 */
final class Sampler {
    private static final int BITS_PER_ENTRY = 128;
    private static final int MOST_BITS = 1 << 18;

    /** With more entries, to skip letters would let more through than it saves. */
    private static final int MOST_ENTRIES = MOST_BITS / 16;

    /** Only these bits count of a letter that may lie outside the word. */
    private static final long OPEN_BITS = 0x1F;

    private static final int SHORTEST_GRAM = 4;

    final int stride;

    private final int gram;
    private final long mask;
    private final long[] bits;

    Sampler(List<String> words, int shortest) {
        int wanted = Math.min(Long.BYTES, Math.max(SHORTEST_GRAM, shortest / 2 + 2));
        int step = Math.max(2, shortest - wanted + 1);
        while (step > 1 && (shortest + 1 < wanted || entries(words, wanted, step) > MOST_ENTRIES)) {
            step /= 2;
        }
        stride = step;
        gram = step > 1 ? wanted : Math.min(shortest, Long.BYTES);
        long edges = shortest < gram + stride - 1 ? 0xFF | 0xFFL << lastShift() : 0;
        mask = Letters.maskOf(gram) & (~edges | OPEN_BITS | OPEN_BITS << lastShift());
        long size = Math.min(MOST_BITS, BITS_PER_ENTRY * (entries(words, gram, stride) + 16));
        bits = new long[Integer.highestOneBit((int) size) / Long.SIZE];
        for (String word : words) {
            int first = firstOffset(word, gram);
            for (int offset = first; offset < first + stride; offset++) {
                enter(word, offset);
            }
        }
    }

    private int lastShift() {
        return Byte.SIZE * (gram - 1);
    }

    private static int firstOffset(String word, int gram) {
        return word.length() < gram ? -1 : 0;
    }

    private static long entries(List<String> words, int gram, int stride) {
        long count = 0;
        for (String word : words) {
            count += stride + OPEN_BITS * Math.max(0, gram + stride - 1 - word.length());
        }
        return count;
    }

    private void enter(String word, int offset) {
        long letters = 0;
        for (int i = Math.max(0, -offset); i < Math.min(gram, word.length() - offset); i++) {
            letters |= (long) word.charAt(offset + i) << (Byte.SIZE * i);
        }
        boolean sticksOut = offset < 0 || offset + gram > word.length();
        for (long open = sticksOut ? OPEN_BITS : 0; open >= 0; open--) {
            int hash = hash((letters | open << (offset < 0 ? 0 : lastShift())) & mask);
            bits[hash >>> 6 & (bits.length - 1)] |= 1L << hash;
        }
    }

    private static int hash(long letters) {
        return (int) ((letters * Letters.MIXER) >>> (Long.SIZE - Integer.numberOfTrailingZeros(MOST_BITS)));
    }

    /** The first sample from {@code from} on that may be of a word, or else one that is not before {@code end}. */
    int next(byte[] letters, int from, int end) {
        long[] table = bits;
        int sample = from;
        while (sample < end) {
            int hash = hash(ByteWindow.longAt(letters, sample) & mask);
            if ((table[hash >>> 6 & (table.length - 1)] >>> hash & 1) != 0) {
                break;
            }
            sample += stride;
        }
        return sample;
    }
}
