package dev.regop.cli.text;

import static dev.regop.cli.text.Words.EACH_BYTE;

/** Finds the edges of lines that end in LF, eight bytes at a time. */
public final class Lines {
    private Lines() {}

    /** The position after the first LF from {@code at} on. There must be one. */
    public static int next(byte[] bytes, int at) {
        int i = at;
        for (; i <= bytes.length - Long.BYTES; i += Long.BYTES) {
            long lineEnds = lineEnds(bytes, i);
            if (lineEnds != 0) {
                return i + (Long.numberOfTrailingZeros(lineEnds) >>> 3) + 1;
            }
        }
        while (bytes[i] != '\n') {
            i++;
        }
        return i + 1;
    }

    /** The position after the last LF before {@code at}, or {@code from} if there is none since then. */
    public static int startOf(byte[] bytes, int from, int at) {
        int i = at;
        for (; i >= from + Long.BYTES; i -= Long.BYTES) {
            long lineEnds = lineEnds(bytes, i - Long.BYTES);
            if (lineEnds != 0) {
                return i - (Long.numberOfLeadingZeros(lineEnds) >>> 3);
            }
        }
        while (i > from && bytes[i - 1] != '\n') {
            i--;
        }
        return i;
    }

    /** From the start of a line, goes back that many lines, or as many as there are. */
    public static int back(byte[] bytes, int lineStart, long lines) {
        int at = lineStart;
        for (long left = lines; left > 0 && at > 0; left--) {
            at = startOf(bytes, 0, at - 1);
        }
        return at;
    }

    /** How many lines end in a range. */
    public static int count(byte[] bytes, int from, int to) {
        int count = 0;
        int i = from;
        for (; i < to - Long.BYTES; i += Long.BYTES) {
            count += Long.bitCount(lineEnds(bytes, i));
        }
        for (; i < to; i++) {
            count += bytes[i] == '\n' ? 1 : 0;
        }
        return count;
    }

    /** Has the top bit of each byte that is LF. Adding 0x7F carries into that bit unless the others are zero. */
    private static long lineEnds(byte[] bytes, int at) {
        long zeroAtLineEnds = Words.at(bytes, at) ^ ('\n' * EACH_BYTE);
        long lowBits = 0x7F * EACH_BYTE;
        return ~(((zeroAtLineEnds & lowBits) + lowBits) | zeroAtLineEnds | lowBits);
    }
}
