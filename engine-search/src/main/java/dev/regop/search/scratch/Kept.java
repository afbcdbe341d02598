package dev.regop.search.scratch;

import java.lang.ref.SoftReference;
import org.jspecify.annotations.Nullable;

/**
 * Something large that is kept between searches and can be made again. It counts toward the {@link MemoryBudget}, which may
 * take it back at any time, and so may the collector. Whoever has got it can still finish with it.
 */
public final class Kept<T> {
    /** Smaller changes of weight are not worth the budget's lock. */
    private static final int GRAIN = 8 << 10;

    private final SoftReference<T> holder;
    private final MemoryBudget.Charge charge;
    private long grains;

    public Kept(T thing) {
        holder = new SoftReference<>(thing);
        charge = new MemoryBudget.Charge(holder);
    }

    public @Nullable T get() {
        charge.wasUsed = true;
        return holder.get();
    }

    /** Notes what the thing weighs by now. */
    public Kept<T> weighing(long bytes) {
        long now = 1 + bytes / GRAIN;
        if (now != grains && !holder.refersTo(null)) {
            grains = now;
            MemoryBudget.weigh(charge, now * GRAIN);
        }
        return this;
    }

    public void drop() {
        holder.clear();
        MemoryBudget.weigh(charge, 0);
    }
}
