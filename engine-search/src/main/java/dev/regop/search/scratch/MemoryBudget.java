package dev.regop.search.scratch;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * The memory that all patterns together may hold beyond themselves: the memos of running searches, and what is {@link Kept}
 * between searches. When it runs short, kept things go first, the least recently used ahead of the others. Then the
 * searches with more than their share forget.
 */
public final class MemoryBudget {
    private static final long LARGEST_DEFAULT = 512L << 20;

    private static volatile long limit =
            Math.min(LARGEST_DEFAULT, Runtime.getRuntime().maxMemory() / 4);

    private static final Set<Charge> KEPT = new LinkedHashSet<>();
    private static long keptBytes;
    private static long workingBytes;
    private static int searches;

    private MemoryBudget() {}

    /** What one kept thing weighs. The reference is weak, since the thing goes with its pattern. */
    static final class Charge extends WeakReference<Reference<?>> {
        private long bytes;

        /** Since the last turn of the clock hand. Making a thing counts, or it would go ahead of all the old ones. */
        boolean wasUsed = true;

        Charge(Reference<?> holder) {
            super(holder);
        }
    }

    public static long limit() {
        return limit;
    }

    public static synchronized void setLimit(long bytes) {
        limit = bytes;
        takeBack();
    }

    /** All that is charged now. */
    public static synchronized long used() {
        return keptBytes + workingBytes;
    }

    static synchronized void weigh(Charge charge, long bytes) {
        keptBytes += bytes - charge.bytes;
        charge.bytes = bytes;
        KEPT.remove(charge);
        if (bytes > 0) {
            KEPT.add(charge);
            takeBack();
        }
    }

    /** Changes what one search holds, and tells whether it may keep that much. */
    static synchronized boolean work(long before, long after) {
        workingBytes += after - before;
        searches += Long.signum(after) - Long.signum(before);
        takeBack();
        return workingBytes <= limit || after * searches <= limit;
    }

    /** The second-chance algorithm. Idle patterns get half of the budget at most. */
    private static void takeBack() {
        for (int spared = KEPT.size(); keptBytes > Math.max(0, Math.min(limit / 2, limit - workingBytes)); ) {
            Charge oldest = KEPT.iterator().next();
            KEPT.remove(oldest);
            Reference<?> holder = oldest.get();
            if (holder != null && oldest.wasUsed && spared-- > 0) {
                oldest.wasUsed = false;
                KEPT.add(oldest);
                continue;
            }
            keptBytes -= oldest.bytes;
            oldest.bytes = 0;
            if (holder != null) {
                holder.clear();
            }
        }
    }
}
