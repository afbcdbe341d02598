package dev.regop.search.scratch;

import java.lang.ref.SoftReference;
import org.jspecify.annotations.Nullable;

/**
 * Places for things that the whole process shares and that can be made again. The collector empties them all when memory
 * is short. Threads race on it, so a thing must be safely published by its own final fields.
 */
public final class SoftTable<T> {
    private final int size;
    private volatile @Nullable SoftReference<@Nullable Object[]> places;

    public SoftTable(int size) {
        this.size = size;
    }

    @SuppressWarnings("unchecked")
    public @Nullable T get(int place) {
        SoftReference<@Nullable Object[]> reference = places;
        @Nullable Object[] kept = reference == null ? null : reference.get();
        return kept == null ? null : (T) kept[place];
    }

    public void set(int place, T thing) {
        SoftReference<@Nullable Object[]> reference = places;
        @Nullable Object[] kept = reference == null ? null : reference.get();
        if (kept == null) {
            kept = new Object[size];
            places = new SoftReference<>(kept);
        }
        kept[place] = thing;
    }
}
