package dev.regop.search.scratch;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** Things that one pattern keeps between searches, such as a DFA's states, each for one search at a time. */
public final class Pool<T> {
    private static final int SIZE = 8;

    private final AtomicReferenceArray<@Nullable Kept<T>> places = new AtomicReferenceArray<>(SIZE);

    public @Nullable Kept<T> take() {
        return places.getAndSet(placeOfThread(), null);
    }

    public void keep(Kept<T> thing) {
        Kept<T> displaced = places.getAndSet(placeOfThread(), thing);
        if (displaced != null) {
            displaced.drop();
        }
    }

    private static int placeOfThread() {
        return System.identityHashCode(Thread.currentThread()) & (SIZE - 1);
    }
}
