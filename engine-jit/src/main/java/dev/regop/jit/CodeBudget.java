package dev.regop.jit;

import dev.regop.ir.Limits;
import dev.regop.search.Declined;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Keeps all generated code within a share of the metaspace, so that the application can still load its own classes. A
 * class is charged for until its searcher has been collected, since from then on the JVM can unload it.
 */
final class CodeBudget {
    /** Each hidden class has metaspace chunks of its own. */
    private static final int BYTES_PER_CLASS = 6 << 10;

    /** For the bytecode, and for the profile that HotSpot keeps of it. */
    private static final int BYTES_PER_CLASS_FILE_BYTE = 4;

    /** Asking the JVM for its limit loads many classes, so a program with a few hot patterns is spared it. */
    private static final long SPENT_UNASKED = 256 << 10;

    private static final int SHARE_OF_FREE_METASPACE = 4;

    private static final Map<Reference<Object>, Long> CHARGES = new HashMap<>();
    private static final ReferenceQueue<Object> COLLECTED = new ReferenceQueue<>();
    private static long spent;
    private static long budget = SPENT_UNASKED;
    private static boolean asked;

    private CodeBudget() {}

    /** Declines unless there is room for a class file of this size. */
    static synchronized void requireRoom(int classFileBytes) throws Declined {
        for (Reference<?> gone = COLLECTED.poll(); gone != null; gone = COLLECTED.poll()) {
            spent -= Objects.requireNonNull(CHARGES.remove(gone));
        }
        long needed = spent + cost(classFileBytes);
        if (needed > budget && !asked) {
            asked = true;
            budget = Math.min(Limits.GENERATED_BYTES, freeMetaspace() / SHARE_OF_FREE_METASPACE);
        }
        if (needed > budget) {
            throw new Declined("generated code has used up its " + (budget >> 10) + " kB of metaspace");
        }
    }

    static synchronized void charge(Object searcher, int classFileBytes) {
        CHARGES.put(new WeakReference<>(searcher, COLLECTED), cost(classFileBytes));
        spent += cost(classFileBytes);
    }

    private static long cost(int classFileBytes) {
        return BYTES_PER_CLASS + (long) BYTES_PER_CLASS_FILE_BYTE * classFileBytes;
    }

    private static long freeMetaspace() {
        long free = Long.MAX_VALUE;
        try {
            for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
                MemoryUsage usage = pool.getUsage();
                boolean holdsClasses =
                        pool.getName().equals("Metaspace") || pool.getName().endsWith("Class Space");
                if (holdsClasses && usage != null && usage.getMax() >= 0) {
                    free = Math.min(free, usage.getMax() - usage.getUsed());
                }
            }
        } catch (LinkageError noManagementModule) {
            // Then the JVM's limit is unknown, and only regop's own holds.
        }
        return free;
    }
}
