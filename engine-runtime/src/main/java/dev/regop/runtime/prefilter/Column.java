package dev.regop.runtime.prefilter;

import dev.regop.ir.text.CodePointSet;

/**
 * A test of the unit at {@code index} of a needle that takes at least its set: the bits that the low bytes of all members
 * share. The mask and the value stand in each byte of a long, so that it tests eight units at once.
 */
public record Column(int index, long mask, long value) {
    static final long LOW_BITS = 0x0101010101010101L;
    static final long HIGH_BITS = LOW_BITS << 7;

    /** Of four chars. */
    static final long LOW_BYTES = 0x00FF00FF00FF00FFL;

    public static Column of(int index, CodePointSet units) {
        int any = units.isEmpty() ? 0 : units.min();
        int differing = 0;
        for (int range = 0; range < units.rangeCount(); range++) {
            int within = Integer.highestOneBit(units.first(range) ^ units.last(range));
            differing |= (units.first(range) ^ any) | Math.max(0, 2 * within - 1);
        }
        return of(index, 0xFF & ~differing, any);
    }

    public static Column of(int index, int mask, int value) {
        return new Column(index, LOW_BITS * mask, LOW_BITS * (mask & value));
    }

    public boolean takes(int unit) {
        return (((unit & mask) ^ value) & 0xFF) == 0;
    }

    /** Zero in each byte that passes. */
    long misses(long eight) {
        return (eight & mask) ^ value;
    }

    /** The high bit of each byte that is zero. A borrow may set others above one that is. */
    static long zeroes(long misses) {
        return (misses - LOW_BITS) & ~misses & HIGH_BITS;
    }
}
