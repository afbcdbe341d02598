package dev.regop.search.scratch;

import java.lang.ref.SoftReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Large things that one pattern keeps between searches, such as a DFA's states, each for one search at a time. The
 * collector takes them all back when memory is short.
 */
public final class Pool<T> {
    private static final int SIZE = 8;

    // Threads may race to replace this, and then lose a few things that are only made again.
    private volatile SoftReference<@Nullable AtomicReferenceArray<@Nullable T>> places = new SoftReference<>(null);

    public @Nullable T take() {
        AtomicReferenceArray<@Nullable T> kept = places.get();
        return kept == null ? null : kept.getAndSet(placeOfThread(), null);
    }

    public void keep(T thing) {
        AtomicReferenceArray<@Nullable T> kept = places.get();
        if (kept == null) {
            kept = new AtomicReferenceArray<>(SIZE);
            places = new SoftReference<>(kept);
        }
        kept.setRelease(placeOfThread(), thing);
    }

    private static int placeOfThread() {
        return System.identityHashCode(Thread.currentThread()) & (SIZE - 1);
    }
}
