package dev.regop.search.scratch;

import dev.regop.ir.Limits;
import java.lang.ref.WeakReference;
import java.math.BigDecimal;
import java.util.Arrays;

/**
 * The backtrack stack of a search, and the one counter of its work.
 *
 * <p>An engine subtracts its steps from {@link #fuel}, and calls {@link #refuel} when that runs out. Only there are the
 * limits checked and the clock read, and only there is a search handed over for re-reading too much.
 */
public final class Workspace {
    /** Steps between two checks: a few microseconds in generated code. */
    private static final int GRANT = 4096;

    private static final int MAX_STACK = Limits.BACKTRACK_STACK_BYTES / Integer.BYTES;

    /** Weak, so that a thread pins neither a huge stack nor this class's loader. */
    private static final ThreadLocal<WeakReference<Workspace>> OF_THREAD = new ThreadLocal<>();

    public int[] stack = new int[96];

    /** The height of the stack, while one method of generated code calls another. */
    public int top;

    /** Steps left before the next check. */
    public int fuel;

    private SearchLimits limits;
    private boolean borrowed;

    /** The steps spent so far, plus the fuel. */
    private long granted;

    private boolean clockStarted;
    private long startNanos;

    private int origin;
    private int furthest;
    private int stepsPerUnit;
    private long freeUntil;
    private long ceiling;

    private Workspace(SearchLimits limits) {
        this.limits = limits;
    }

    /** The thread's workspace, with the limits counted from now. It is good until a user's code runs. */
    @SuppressWarnings("ReferenceEquality")
    public static Workspace ofThread(SearchLimits limits) {
        WeakReference<Workspace> reference = OF_THREAD.get();
        Workspace workspace = reference == null ? null : reference.get();
        if (workspace == null || workspace.borrowed) {
            workspace = new Workspace(limits);
            OF_THREAD.set(new WeakReference<>(workspace));
        }
        if (workspace.limits != limits) { // Storing a reference costs a barrier.
            workspace.limits = limits;
        }
        workspace.fuel = firstGrant(limits);
        workspace.granted = workspace.fuel;
        workspace.clockStarted = false;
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

    /** The fuel that a search starts with. */
    public static int firstGrant(SearchLimits limits) {
        return (int) Math.min(GRANT, limits.steps());
    }

    /**
     * Begins a search, or one engine's go at it.
     *
     * @param stepsPerUnit hand over once the steps pass this many for each unit of input reached; 0 for never
     */
    public Workspace begin(int start, int stepsPerUnit) {
        this.origin = start;
        this.furthest = start;
        this.stepsPerUnit = stepsPerUnit;
        this.freeUntil = steps() + 2 * GRANT;
        this.ceiling = Long.MAX_VALUE;
        return this;
    }

    /** Also hands over after about this many more steps, however far they get. */
    public void handOverAfter(long steps) {
        ceiling = steps() + steps;
    }

    public boolean isPastCeiling() {
        return steps() > ceiling;
    }

    public long steps() {
        return granted - fuel;
    }

    public void spend(int steps, int pos) {
        fuel -= steps;
        if (fuel < 0) {
            refuel(pos);
        }
    }

    /** Checks the limits and grants more fuel. */
    public void refuel(int pos) {
        long steps = steps();
        fuel = (int) Math.max(0, Math.min(GRANT, limits.steps() - steps));
        granted = steps + fuel;
        if (limits.any()) {
            checkLimits(steps);
        }
        furthest = Math.max(furthest, pos);
        if (isPastCeiling() || (stepsPerUnit > 0 && steps > freeUntil + (long) stepsPerUnit * (furthest - origin))) {
            throw new GaveUp(this);
        }
    }

    private void checkLimits(long steps) {
        if (steps > limits.steps()) {
            throw stop(SearchLimits.Cause.STEPS, "The search passed its step limit of " + limits.steps());
        }
        if (limits.interruptible() && Thread.currentThread().isInterrupted()) {
            throw stop(SearchLimits.Cause.INTERRUPT, "The search was stopped by an interrupt");
        }
        if (limits.timeoutNanos() != SearchLimits.NONE) {
            // The clock starts at the first check, so that a short search never pays for reading it.
            long now = System.nanoTime();
            startNanos = clockStarted ? startNanos : now;
            clockStarted = true;
            if (now - startNanos > limits.timeoutNanos()) {
                String millis = BigDecimal.valueOf(limits.timeoutNanos(), 6)
                        .stripTrailingZeros()
                        .toPlainString();
                throw stop(SearchLimits.Cause.TIMEOUT, "The search passed its timeout of " + millis + " ms");
            }
        }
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
        if (stepsPerUnit > 0) {
            throw new GaveUp(this);
        }
        throw outOfMemory(SearchLimits.Cause.BACKTRACK_STACK, "backtrack stack", Limits.BACKTRACK_STACK_BYTES);
    }

    RuntimeException outOfMemory(SearchLimits.Cause cause, String what, int limitBytes) {
        stack = new int[0];
        return stop(
                cause, "The search's " + what + " outgrew its limit of " + (limitBytes >> 20) + " MiB, or the heap");
    }

    public RuntimeException stop(SearchLimits.Cause cause, String message) {
        return limits.failure().create(cause, message);
    }
}
