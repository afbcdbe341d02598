package dev.regop.search.scratch;

import dev.regop.ir.Limits;

/** Counts the bytes of one search's memo, and stops the search at the limit. */
public final class MemoBudget {
    private static final int ARRAY_HEADER = 16;

    /** On a small heap, the search must stop before the heap is full. */
    private static final long LIMIT =
            Math.min(Limits.MEMO_BYTES, Runtime.getRuntime().maxMemory() / 3);

    private final Workspace workspace;
    private long used;

    public MemoBudget(Workspace workspace) {
        this.workspace = workspace;
    }

    /** The size of an array of ints or of references. */
    public static long bytesOfArray(int length) {
        return ARRAY_HEADER + (long) Integer.BYTES * length;
    }

    /** Call it before the allocation. A negative amount gives bytes back. */
    public void spend(long bytes) {
        used += bytes;
        if (used > LIMIT) {
            throw workspace.outOfMemory(SearchLimits.Cause.MEMO, "memo", Limits.MEMO_BYTES);
        }
    }
}
