package dev.regop.search.scratch;

import dev.regop.ir.Limits;
import java.lang.ref.WeakReference;
import java.util.Arrays;

/** What a search may change: its backtrack stack, and the {@link Meter} of its work. Each thread reuses one. */
public final class Workspace extends Meter {
    private static final int MAX_STACK = Limits.BACKTRACK_STACK_BYTES / Integer.BYTES;

    /** Weak, so that a thread pins neither a huge stack nor this class's loader. */
    private static final Scratch<WeakReference<Workspace>> OF_THREAD = new Scratch<>(Scratch.WORKSPACE);

    public int[] stack = new int[96];

    /** A copy of the text near an attempt. */
    public char[] chars = new char[320];

    /** The height of the stack, while one method of generated code calls another. */
    public int top;

    private boolean borrowed;

    private Workspace(SearchLimits limits) {
        super(limits);
    }

    /** The thread's workspace, with the limits counted from now. It is good until a user's code runs. */
    public static Workspace ofThread(SearchLimits limits) {
        WeakReference<Workspace> reference = OF_THREAD.peek();
        Workspace workspace = reference == null ? null : reference.get();
        if (workspace == null || workspace.borrowed) {
            workspace = new Workspace(limits);
            OF_THREAD.keep(new WeakReference<>(workspace));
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
