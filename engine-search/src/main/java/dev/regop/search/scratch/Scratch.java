package dev.regop.search.scratch;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * A place in which each thread keeps one small thing between searches. All such places are listed here, and share one
 * {@code ThreadLocal}. All but the groups are held weakly, so the collector takes them back, and no thread pins this class's loader.
 */
public record Scratch<T>(int index) {
    /** The edges of the parts of a {@code split}. */
    public static final Scratch<int[]> EDGES = new Scratch<>(0);

    /** The result of a replacement, while it is built. */
    public static final Scratch<char[]> CHARS = new Scratch<>(1);

    /** There is a place for each number of groups up to this. */
    public static final int MOST_GROUPS = 128;

    // The places of things whose classes lie in later modules.
    public static final int MARKS = 2;
    public static final int MARKED_WINDOW = 3;
    public static final int OVERREAD = 4;

    static final int WORKSPACE = 5;

    /** After the places comes the reference last taken from each, to be used again, and then the groups. */
    private static final int TAKEN = WORKSPACE + 1;

    private static final int GROUPS = 2 * TAKEN;

    private static final ThreadLocal<@Nullable Object @Nullable []> OF_THREAD = new ThreadLocal<>();

    /** The thread's array for so many groups, from 1 on. */
    public static int @Nullable [] groups(int count) {
        return (int[]) places()[GROUPS + count];
    }

    public static void keepGroups(int count, int[] groups) {
        places()[GROUPS + count] = groups;
    }

    /** What the place holds, which stays there. */
    public @Nullable T peek() {
        Reference<T> held = held();
        return held == null ? null : held.get();
    }

    /** Empties the place, since a user's code may run before it is filled again, and want the same thing. */
    @SuppressWarnings("unchecked")
    public @Nullable T take() {
        @Nullable Object[] places = places();
        Reference<T> held = (Reference<T>) places[index];
        if (held == null) {
            return null;
        }
        places[index] = null;
        places[TAKEN + index] = held;
        return held.get();
    }

    @SuppressWarnings("unchecked")
    public void keep(T thing) {
        @Nullable Object[] places = places();
        Reference<T> taken = (Reference<T>) places[TAKEN + index];
        places[index] = taken != null && taken.refersTo(thing) ? taken : new WeakReference<>(thing);
    }

    @SuppressWarnings("unchecked")
    private @Nullable Reference<T> held() {
        return (Reference<T>) places()[index];
    }

    private static @Nullable Object[] places() {
        @Nullable Object[] places = OF_THREAD.get();
        if (places == null) {
            places = new Object[GROUPS + MOST_GROUPS + 1];
            OF_THREAD.set(places);
        }
        return places;
    }
}
