package dev.regop.search.scratch;

import dev.regop.ir.Limits;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What a search may change: its backtrack stack, and the {@link Meter} of its work. Each thread reuses one. */
public final class Workspace extends Meter {
    private static final int MAX_STACK = Limits.BACKTRACK_STACK_BYTES / Integer.BYTES;

    private static final Scratch<Workspace> OF_THREAD = new Scratch<>(Scratch.WORKSPACE);

    public int[] stack = new int[96];

    /** A copy of the text near an attempt. */
    public char[] chars = new char[320];

    /** The height of the stack, while one method of generated code calls another. */
    public int top;

    private boolean borrowed;

    /** For a search that a user's code starts while this one is borrowed. */
    private @Nullable Workspace inner;

    private Workspace(SearchLimits limits) {
        super(limits);
    }

    /** The thread's workspace, with the limits counted from now. It is good until a user's code runs. */
    public static Workspace ofThread(SearchLimits limits) {
        Workspace workspace = OF_THREAD.peek();
        if (workspace == null) {
            workspace = new Workspace(limits);
            OF_THREAD.keep(workspace);
        }
        while (workspace.borrowed) {
            workspace.inner = workspace.inner != null ? workspace.inner : new Workspace(limits);
            workspace = workspace.inner;
        }
        workspace.reset(limits);
        return workspace;
    }

    /** A workspace that no other search will use until {@link #release}, even if a user's code starts one. */
    public static Workspace borrow(SearchLimits limits) {
        Workspace workspace = ofThread(limits);
        workspace.borrowed = true;
        return workspace;
    }

    /** For a scan, which has no workspace at hand: checks the limits of the search that this thread borrowed one for last. */
    public static void checkLimitsOfThread() {
        Workspace running = null;
        for (Workspace next = OF_THREAD.peek(); next != null && next.borrowed; next = next.inner) {
            running = next;
        }
        if (running != null) {
            running.checkLimits();
        }
    }

    public void release() {
        borrowed = false;
    }

    /** Makes room for {@code size} chars, and returns them. Their user keeps that number small. */
    public char[] growChars(int size) {
        chars = Arrays.copyOf(chars, size);
        return chars;
    }

    /** Makes room for {@code size} ints on the stack, and returns it. */
    public int[] grow(int size) {
        if (size <= MAX_STACK) {
            try {
                stack = Arrays.copyOf(stack, Math.min(MAX_STACK, Math.max(size, 2 * stack.length)));
                return stack;
            } catch (OutOfMemoryError heapIsSmallerThanLimit) {
                stack = new int[0];
            }
        }
        if (mayGiveUp()) {
            throw giveUp(GaveUp.Reason.REREADS);
        }
        throw outOfMemory(SearchLimits.Cause.BACKTRACK_STACK, "backtrack stack", Limits.BACKTRACK_STACK_BYTES);
    }

    RuntimeException outOfMemory(SearchLimits.Cause cause, String what, int limitBytes) {
        stack = new int[0];
        return stop(
                cause, "The search's " + what + " outgrew its limit of " + (limitBytes >> 20) + " MiB, or the heap");
    }
}
