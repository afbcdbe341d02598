package dev.regop.runtime.plan;

import dev.regop.ir.text.Input;
import java.util.concurrent.ThreadLocalRandom;

/**
 * How often each ASCII unit has stood in a few pieces of a pattern's texts, and how long those were. A rare letter in prose is
 * a common one in a log. No text can be told from it. Threads race on the counts, which only blurs them.
 */
public final class UnitCounts {
    static final int ASCII = 128;

    private static final int MOST_UNITS = 8192;
    private static final int UNITS_PER_PIECE = 16;

    /** Of a long text, one piece is read for so many units. */
    private static final int UNITS_PER_DRAW = 128;

    /** The last is for all other units. */
    private final char[] counts = new char[ASCII + 1];

    private int units;
    private int beyondLatin1;
    private int texts;
    private long lengths;

    /** The text must not be a live one. */
    public void add(CharSequence text) {
        Input input = Input.of(text);
        int length = text.length();
        texts++;
        lengths += length;
        int size = Math.min(length, UNITS_PER_PIECE);
        for (int pieces = length / UNITS_PER_DRAW; pieces >= 0 && units < MOST_UNITS; pieces--) {
            int from = ThreadLocalRandom.current().nextInt(length - size + 1);
            for (int i = from; i < from + size; i++) {
                int unit = input.unitAt(text, i);
                counts[Math.min(ASCII, unit)]++;
                beyondLatin1 += unit > 0xFF ? 1 : 0;
            }
            units += size;
        }
    }

    int count(int unit) {
        return counts[unit];
    }

    int units() {
        return units;
    }

    /** Western text is often stored in two bytes for the sake of a few quotation marks. Such units have this share. */
    double shareBeyondLatin1() {
        return units == 0 ? 1 : (double) beyondLatin1 / units;
    }

    /** Infinite until it is known. */
    double meanLength() {
        return texts == 0 ? Double.POSITIVE_INFINITY : (double) lengths / texts;
    }
}
