package dev.regop.search.scratch;

import dev.regop.ir.Limits;

/** Counts the bytes of one search's memo or tables, and draws them from the {@link MemoryBudget} until it is closed. */
public final class MemoBudget implements AutoCloseable {
    private static final int ARRAY_HEADER = 16;

    /** Every search may have this much, and draws on the budget by as much at a time. */
    private static final int GRANT = 64 << 10;

    /** On a small heap, a search must stop before the heap is full. */
    private static final long LIMIT =
            Math.min(Limits.MEMO_BYTES, Runtime.getRuntime().maxMemory() / 3);

    private long used;
    private long drawn;
    private boolean isOverdrawn;

    /** The size of an array of ints or of references. */
    public static long bytesOfArray(int length) {
        return ARRAY_HEADER + (long) Integer.BYTES * length;
    }

    public long used() {
        return used;
    }

    /** Call it before the allocation. A negative amount gives bytes back. */
    public void spend(long bytes) {
        used += bytes;
        if (used > drawn + GRANT) {
            isOverdrawn = !MemoryBudget.work(drawn, used) || used > LIMIT;
            drawn = used;
        }
    }

    /** The same for what cannot be forgotten, and so stops the search at the limit. */
    public void require(long bytes, Workspace workspace) {
        spend(bytes);
        if (used > LIMIT) {
            throw exhausted(workspace);
        }
    }

    /** Whether the search should give back what it can, and then {@link #close}. */
    public boolean isOverdrawn() {
        return isOverdrawn;
    }

    public static RuntimeException exhausted(Workspace workspace) {
        return workspace.outOfMemory(SearchLimits.Cause.MEMO, "memo", Limits.MEMO_BYTES);
    }

    /** Returns what has been drawn. If more is spent after that, all that is in use is drawn again. */
    @Override
    public void close() {
        if (drawn > 0) {
            MemoryBudget.work(drawn, 0);
            drawn = 0;
        }
        isOverdrawn = false;
    }
}
