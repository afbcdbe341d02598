package dev.regop;

import dev.regop.ir.text.Input;
import dev.regop.search.scratch.Scratch;

/**
 * Lends each thread's own arrays to matchers for their groups, so that a new matcher on a short string allocates nothing.
 *
 * <p>A lent array has one element more than its groups need: a ticket, which the next borrower changes. A matcher that
 * finds its ticket gone runs its search again into an array of its own, which a {@code String} makes safe. So does
 * one that has moved to another thread. A pattern with a limit borrows nothing, since that search could pass it.
 */
final class LentGroups {

    /** On a longer text, an array costs nothing next to the search, and a second search might cost much. */
    private static final int LONGEST_TEXT = 2048;

    private static final int[] NONE = {};

    private LentGroups() {}

    /** An array for one matcher: a lent one with a new ticket where that pays, or else a new one. */
    static int[] take(Pattern pattern, CharSequence text) {
        int groupCount = pattern.groupsWritten;
        if (groupCount == 0) {
            return NONE;
        }
        if (groupCount > Scratch.MOST_GROUPS || !suits(text) || pattern.hasLimits) {
            return new int[2 * groupCount];
        }
        int[] groups = Scratch.groups(groupCount);
        if (groups == null || groups[2 * groupCount] == Integer.MAX_VALUE) {
            groups = new int[2 * groupCount + 1];
            Scratch.keepGroups(groupCount, groups);
        }
        groups[2 * groupCount]++;

        return groups;
    }

    static boolean suits(CharSequence text) {
        return Input.of(text).isValue() && text.length() <= LONGEST_TEXT;
    }

    static boolean isLent(int[] groups) {
        return (groups.length & 1) != 0;
    }

    /** The current ticket of a lent array. */
    static int ticketOf(int[] groups) {
        return groups[groups.length - 1];
    }
}
