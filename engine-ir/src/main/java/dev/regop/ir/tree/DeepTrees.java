package dev.regop.ir.tree;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/**
 * The parser and the passes recurse on the pattern, so one that is nested near the limit needs more stack than a caller
 * may have left. For such a pattern alone, the caller waits while a thread with a large stack does the work.
 */
public final class DeepTrees {
    /** A level of groups is up to six levels of nodes, and the hungriest pass takes about 1 kB of stack for each. */
    public static final int SAFE_NESTING = 20;

    private static final long STACK_BYTES = 32L << 20;

    private DeepTrees() {}

    /** Runs {@code pass}, which walks {@code tree} or something derived from it. */
    public static <T> T walk(Tree tree, Supplier<T> pass) {
        return isTooDeep(tree.nesting()) ? onLargeStack(pass) : pass.get();
    }

    /** Whether this thread must not recurse on so many levels of groups. */
    public static boolean isTooDeep(int nesting) {
        return nesting > SAFE_NESTING && !(Thread.currentThread() instanceof LargeStack);
    }

    public static <T> T onLargeStack(Supplier<T> work) {
        try {
            return CompletableFuture.supplyAsync(work, task -> new LargeStack(task).start())
                    .join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException exception ? exception : failure;
        }
    }

    /** Ends a parse that has turned out too deep for its thread, so that it starts again on a large stack. */
    public static final class TooDeep extends RuntimeException {
        private static final long serialVersionUID = 1;

        public TooDeep() {
            super(null, null, false, false);
        }
    }

    private static final class LargeStack extends Thread {
        LargeStack(Runnable task) {
            super(null, task, "regop", STACK_BYTES, false);
        }
    }
}
