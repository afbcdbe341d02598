package dev.regop;

import dev.regop.search.scratch.SoftTable;
import org.jspecify.annotations.Nullable;

/**
 * The patterns that a program compiles again and again, as {@code Pattern.matches} does, so that each finds its plans.
 *
 * <p>A pattern is taken in only when its hash has been seen before (the doorkeeper of Einziger, Friedman and Manes,
 * <i>TinyLFU</i>). So a flood of one-off patterns costs a hash each, and pushes nothing out. No lock is taken: threads race
 * on the hashes, which are only hints, and a pattern is safely published by its final fields.
 */
final class PatternCache {
    static final int CAPACITY = 512;
    static final int LONGEST = 16_384;

    private static final int WAYS = 4;

    /** Longer patterns share the first few places, which bounds the text that is kept to 650,000 chars. */
    private static final int LONGEST_SHORT = 256;

    private static final int PLACES_FOR_LONG = 32;

    private static final int[] SEEN = new int[4 * CAPACITY];
    private static final int[] HASHES = new int[CAPACITY];

    private static @Nullable SoftTable<Pattern> patterns;

    /** Picks what is overwritten, so that no few patterns can keep each other out. */
    private static int turn;

    private PatternCache() {}

    static @Nullable Pattern find(String regex, int flags) {
        SoftTable<Pattern> table = patterns;
        if (table == null || regex.length() > LONGEST) {
            return null;
        }
        int hash = hash(regex, flags);
        int first = firstPlace(regex, hash);
        for (int place = first; place < first + WAYS; place++) {
            Pattern kept = HASHES[place] == hash ? table.get(place) : null;
            if (kept != null && kept.isCompiledFrom(regex, flags)) {
                return kept;
            }
        }
        return null;
    }

    /** Notes a pattern that {@link #find} did not have. */
    static void offer(Pattern pattern, int flags) {
        String regex = pattern.pattern();
        if (regex.length() > LONGEST) {
            return;
        }
        int hash = hash(regex, flags);
        int seenAt = hash >>> 8 & (SEEN.length - 1);
        if (SEEN[seenAt] != hash && SEEN[seenAt ^ 1] != hash) {
            SEEN[seenAt ^ ((SEEN[seenAt] ^ SEEN[seenAt ^ 1] ^ hash) >>> 30 & 1)] = hash;
            return;
        }
        SoftTable<Pattern> table = patterns != null ? patterns : new SoftTable<>(CAPACITY);
        patterns = table;
        int first = firstPlace(regex, hash);
        int place = first + (turn++ & (WAYS - 1));
        for (int other = first; other < first + WAYS; other++) {
            place = table.get(other) == null ? other : place;
        }
        table.set(place, pattern);
        HASHES[place] = hash;
    }

    private static int hash(String regex, int flags) {
        int mixed = (regex.hashCode() + 31 * flags) * 0x9E3779B1;
        return mixed ^ mixed >>> 16;
    }

    private static int firstPlace(String regex, int hash) {
        return (hash * WAYS) & ((regex.length() > LONGEST_SHORT ? PLACES_FOR_LONG : CAPACITY) - 1);
    }
}
