package dev.regop.runtime.searcher.interpret;

import dev.regop.search.scratch.Workspace;
import java.util.Arrays;

/**
 * The interpreter's registers, and its backtrack stack on the heap. A frame is a tag and two values. A positive tag is
 * the regop to retry; a negative one is the complement of a register, with the value to put back into it.
 *
 * <p>No choice copies the registers. A write logs the old value, and backtracking undoes the log down to the last
 * choice. The idea and the name are those of a Prolog machine's trail (Wilhelm and Seidl, <i>Compiler Design: Virtual
 * Machines</i>, chapter 4). For {@code (a)b|ac} on "ac":
 *
 * <pre>
 * retry "ac" at 0                                            the branch leaves a choice open
 * retry "ac" at 0, start of 1 was -1, end of 1 was -1        the group has matched
 *                                                            "b" fails: group 1 is unset again, and "ac" runs
 * </pre>
 */
final class Trail {
    static final int FRAME = 3;

    /** The tag of a frame that only holds values, and that backtracking passes over. */
    static final int DATA = 0;

    private final Workspace workspace;
    private final int[] registers;
    private int[] stack;
    private int top;

    Trail(Workspace workspace, int registerCount) {
        this.workspace = workspace;
        stack = workspace.stack;
        registers = new int[registerCount];
        Arrays.fill(registers, -1);
    }

    int get(int register) {
        return registers[register];
    }

    /** Changes a register until this point is backtracked over. The memo reads the frame to see that it was written. */
    void write(int register, int value) {
        push(~register, registers[register], 0);
        registers[register] = value;
    }

    /** The same, with no frame if the value is there already. */
    void set(int register, int value) {
        if (registers[register] != value) {
            write(register, value);
        }
    }

    void push(int tag, int first, int second) {
        if (top + FRAME > stack.length) {
            stack = workspace.grow(top + FRAME);
        }
        stack[top] = tag;
        stack[top + 1] = first;
        stack[top + 2] = second;
        top += FRAME;
    }

    /** Where the next frame will lie. */
    int top() {
        return top;
    }

    int tag(int frame) {
        return stack[frame];
    }

    int first(int frame) {
        return stack[frame + 1];
    }

    int second(int frame) {
        return stack[frame + 2];
    }

    /** Undoes changes down to the next frame to retry, and pops it. Gives its place, or -1 if there is none. */
    int popRetry() {
        while (top > 0) {
            if (pop()) {
                return top;
            }
        }
        return -1;
    }

    /** Undoes every change from {@code frame} on, and drops those frames. */
    void unwindTo(int frame) {
        while (top > frame) {
            pop();
        }
    }

    private boolean pop() {
        top -= FRAME;
        int tag = stack[top];
        if (tag < 0) {
            registers[~tag] = stack[top + 1];
        }
        return tag > 0;
    }

    /** Drops the frames from {@code frame} on, except those that restore one of the first {@code kept} registers. */
    void commit(int frame, int kept) {
        int end = top;
        top = frame;
        for (int i = frame; i < end && kept > 0; i += FRAME) {
            if (stack[i] < 0 && ~stack[i] < kept) {
                push(stack[i], stack[i + 1], 0);
            }
        }
    }

    /** Of the frames that {@link #commit} has just left, keeps the oldest for each register, which undoes the most. */
    void dropRepeats(int frame, int kept) {
        int end = top;
        if (end - frame <= 2 * kept * FRAME) {
            return;
        }
        boolean[] restored = new boolean[kept];
        top = frame;
        for (int i = frame; i < end; i += FRAME) {
            if (!restored[~stack[i]]) {
                restored[~stack[i]] = true;
                push(stack[i], stack[i + 1], 0);
            }
        }
    }

    void copyRegisters(int[] target, int count) {
        System.arraycopy(registers, 0, target, 0, count);
    }
}
