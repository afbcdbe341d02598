package dev.regop.search.scratch;

import org.jspecify.annotations.Nullable;

/**
 * A place in which each thread keeps one small thing between searches. All such places are listed here, and share one
 * {@code ThreadLocal}. They hold only the JDK's own types, so that no thread pins this class's loader.
 */
public record Scratch<T>(int index) {
    /** The edges of the parts of a {@code split}. */
    public static final Scratch<int[]> EDGES = new Scratch<>(0);

    /** The result of a replacement, while it is built. */
    public static final Scratch<char[]> CHARS = new Scratch<>(1);

    /** The words and the rules that a set has met. */
    public static final Scratch<long[]> MARKS = new Scratch<>(2);

    /** Windows of the text, for vector loops. */
    public static final Scratch<char[][]> WINDOWS = new Scratch<>(3);

    /** There is a place for each number of groups up to this. */
    public static final int MOST_GROUPS = 128;

    static final int WORKSPACE = 4;

    private static final ThreadLocal<@Nullable Object @Nullable []> OF_THREAD = new ThreadLocal<>();

    /** The thread's array for so many groups, from 1 on. */
    public static int @Nullable [] groups(int count) {
        return (int[]) places()[WORKSPACE + count];
    }

    public static void keepGroups(int count, int[] groups) {
        places()[WORKSPACE + count] = groups;
    }

    /** What the place holds, which stays there. */
    @SuppressWarnings("unchecked")
    public @Nullable T peek() {
        return (T) places()[index];
    }

    /** Empties the place, since a user's code may run before it is filled again, and want the same thing. */
    @SuppressWarnings("unchecked")
    public @Nullable T take() {
        @Nullable Object[] places = places();
        Object held = places[index];
        places[index] = null;
        return (T) held;
    }

    public void keep(T thing) {
        places()[index] = thing;
    }

    private static @Nullable Object[] places() {
        @Nullable Object[] places = OF_THREAD.get();
        if (places == null) {
            places = new Object[WORKSPACE + MOST_GROUPS + 1];
            OF_THREAD.set(places);
        }
        return places;
    }
}
