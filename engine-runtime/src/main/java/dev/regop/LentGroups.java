package dev.regop;

import org.jspecify.annotations.Nullable;

/**
 * Lends each thread's own arrays to matchers for their groups, so that a new matcher on a short string allocates nothing.
 *
 * <p>A lent array has one element more than its groups need: a ticket, which the next borrower changes. A matcher that
 * finds its ticket gone runs its search again into an array of its own, which a {@code String} makes safe. So does
 * one that has moved to another thread.
 */
final class LentGroups {

    /** On a longer text, an array costs nothing next to the search, and a second search might cost much. */
    private static final int LONGEST_TEXT = 2048;

    private static final int MOST_GROUPS = 128;
    private static final int[] NONE = {};

    /** By number of groups. It holds only the JDK's own types, so a thread does not pin this class's loader. */
    private static final ThreadLocal<int[] @Nullable []> OF_THREAD =
            ThreadLocal.withInitial(() -> new int[MOST_GROUPS + 1][]);

    private LentGroups() {}

    /** An array for one matcher: a lent one with a new ticket where that pays, or else a new one. */
    static int[] take(int groupCount, CharSequence text) {
        if (groupCount == 0) {
            return NONE;
        }
        if (groupCount > MOST_GROUPS || !suits(text)) {
            return new int[2 * groupCount];
        }
        int[] @Nullable [] arrays = OF_THREAD.get();
        int[] groups = arrays[groupCount];
        if (groups == null || groups[2 * groupCount] == Integer.MAX_VALUE) {
            groups = new int[2 * groupCount + 1];
            arrays[groupCount] = groups;
        }
        groups[2 * groupCount]++;

        return groups;
    }

    static boolean suits(CharSequence text) {
        return text instanceof String string && string.length() <= LONGEST_TEXT;
    }

    static boolean isLent(int[] groups) {
        return (groups.length & 1) != 0;
    }

    /** The current ticket of a lent array. */
    static int ticketOf(int[] groups) {
        return groups[groups.length - 1];
    }
}
