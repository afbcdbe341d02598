package dev.regop.search;

/** The span of a match, packed in a {@code long} so that a search allocates nothing. */
public final class Match {
    /** No match. Its start and its end are both -1. */
    public static final long NONE = -1;

    private Match() {}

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
