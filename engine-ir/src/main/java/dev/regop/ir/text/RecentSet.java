package dev.regop.ir.text;

import org.jspecify.annotations.Nullable;

/**
 * A large set that was made of two others, kept for the next pattern that asks for it. Programs write the same few classes,
 * such as {@code [\pL\pN_]}, in many patterns. Merging their thousand ranges would be most of each compile, and most of
 * each pattern's memory.
 *
 * @param truth as for {@link CodePointSet#merge}
 */
record RecentSet(CodePointSet one, CodePointSet other, int truth, CodePointSet result) {
    static final int FEWEST_RANGES = 32;

    /** More than any union of Unicode's properties has. It bounds what is kept. */
    static final int MOST_RANGES = 2048;

    private static final int PLACE_BITS = 7;

    /** Threads may race here, since the fields are final. */
    private static final @Nullable RecentSet[] KEPT = new RecentSet[1 << PLACE_BITS];

    /** Each set has two places, so that two which one pattern needs do not keep each other out. */
    static CodePointSet of(CodePointSet one, CodePointSet other, int truth) {
        int place = ((31 * one.hashCode() + other.hashCode() + truth) * 0x9E3779B1) >>> (Integer.SIZE - PLACE_BITS);
        for (int way = 0; way < 2; way++) {
            RecentSet kept = KEPT[place ^ way];
            if (kept != null && kept.truth == truth && kept.one.equals(one) && kept.other.equals(other)) {
                return kept.result;
            }
        }
        RecentSet made = new RecentSet(one, other, truth, one.merge(other, truth));
        KEPT[place | 1] = KEPT[place & ~1];
        KEPT[place & ~1] = made;
        return made.result;
    }
}
