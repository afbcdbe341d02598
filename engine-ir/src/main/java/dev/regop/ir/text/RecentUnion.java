package dev.regop.ir.text;

import org.jspecify.annotations.Nullable;

/**
 * A union of a large set with another, kept for the next pattern that spells it. Programs write the same few classes,
 * such as {@code [\p{L}\p{N}_]}, in many patterns. Merging their thousand ranges would be most of each compile, and
 * most of each pattern's memory.
 */
record RecentUnion(CodePointSet one, CodePointSet other, CodePointSet union) {
    static final int FEWEST_RANGES = 32;

    /** More than any union of Unicode's properties has. It bounds what is kept. */
    static final int MOST_RANGES = 2048;

    private static final int PLACE_BITS = 6;

    /** Threads may race here, since the fields are final. */
    private static final @Nullable RecentUnion[] KEPT = new RecentUnion[1 << PLACE_BITS];

    static CodePointSet of(CodePointSet one, CodePointSet other) {
        int place = (31 * one.hashCode() + other.hashCode()) * 0x9E3779B1 >>> (Integer.SIZE - PLACE_BITS);
        RecentUnion kept = KEPT[place];
        if (kept == null || !kept.one.equals(one) || !kept.other.equals(other)) {
            kept = new RecentUnion(one, other, one.mergedWith(other));
            KEPT[place] = kept;
        }
        return kept.union;
    }
}
