package dev.regop.search;

/** The span of a match, packed in a {@code long} so that a search allocates nothing. */
public final class Match {
    /** No match. Its start and its end are both -1. */
    public static final long NONE = -1;

    /** In place of the edge of a group that is only found when it is read. */
    public static final int PENDING = -2;

    /** Marks the match of a search that read far more than it passed over. See {@link Overreading}. */
    static final long OVERREAD = Long.MIN_VALUE;

    private Match() {}

    /** Without that mark. */
    public static long plain(long match) {
        return match == NONE ? NONE : match & ~OVERREAD;
    }

    public static long of(int start, int end) {
        return (long) start << 32 | end;
    }

    public static int start(long match) {
        return (int) (match >> 32);
    }

    public static int end(long match) {
        return (int) match;
    }
}
