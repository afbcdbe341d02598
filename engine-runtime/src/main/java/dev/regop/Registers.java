package dev.regop;

import dev.regop.search.Match;
import java.util.Arrays;
import java.util.Objects;

/**
 * Where {@link GnuRegex} and {@link PosixRegex} record a match: C's {@code struct re_registers}, or its array of
 * {@code regmatch_t}. Register 0 is the whole match and register <i>n</i> is group <i>n</i>. Both ends are -1 for a group
 * that took no part, and in every register past the last group. A search that fails changes nothing.
 *
 * <p>Registers are for one thread at a time. Unlike in C, they carry their own {@link Allocation}, which lets threads
 * share the pattern.
 */
public final class Registers {
    /** What a match does to the number of registers: C's {@code regs_allocated}. */
    public enum Allocation {
        /** There are none yet. A match makes one for itself, one for each group and one more, then {@link #REALLOCATE}. */
        UNALLOCATED,
        /** A match that needs more than there are, that extra one included, moves them to larger arrays. */
        REALLOCATE,
        /** The number never changes. Groups that do not fit are left out. */
        FIXED
    }

    private int[] starts;
    private int[] ends;
    private Allocation allocation;

    /** Makes registers that are {@link Allocation#UNALLOCATED}. */
    public Registers() {
        this(new int[0], new int[0], Allocation.UNALLOCATED);
    }

    private Registers(int[] starts, int[] ends, Allocation allocation) {
        if (starts.length != ends.length) {
            throw new IllegalArgumentException(
                    "There must be as many starts as ends, not " + starts.length + " and " + ends.length);
        }
        if (starts == ends && starts.length > 0) {
            throw new IllegalArgumentException("The starts and the ends need an array each");
        }
        this.starts = starts;
        this.ends = ends;
        this.allocation = allocation;
    }

    /**
     * Returns {@code size} registers that are {@link Allocation#FIXED}, and hold -1.
     *
     * @throws IllegalArgumentException if the size is negative
     */
    public static Registers fixed(int size) {
        if (size < 0) {
            throw new IllegalArgumentException("The number of registers must not be negative, as " + size + " is");
        }
        Registers registers = fixed(new int[size], new int[size]);
        registers.unsetFrom(0);
        return registers;
    }

    /**
     * Returns {@link Allocation#FIXED} registers that write to the caller's arrays.
     *
     * @throws IllegalArgumentException unless they are two arrays of one length
     */
    public static Registers fixed(int[] starts, int[] ends) {
        return new Registers(starts, ends, Allocation.FIXED);
    }

    /**
     * Returns registers that write to the caller's arrays until they have to {@link Allocation#REALLOCATE}, as after
     * {@code re_set_registers}.
     *
     * @throws IllegalArgumentException unless they are two arrays of one length
     */
    public static Registers reallocating(int[] starts, int[] ends) {
        return new Registers(starts, ends, Allocation.REALLOCATE);
    }

    /** Returns how the next match will treat the number of registers. */
    public Allocation allocation() {
        return allocation;
    }

    /** Returns the number of registers: C's {@code num_regs}. */
    public int size() {
        return starts.length;
    }

    /**
     * Returns the index of the first char in a register, or -1.
     *
     * @throws IndexOutOfBoundsException unless the register is below {@link #size()}
     */
    public int start(int register) {
        return starts[Objects.checkIndex(register, size())];
    }

    /**
     * Returns the index after the last char in a register, or -1.
     *
     * @throws IndexOutOfBoundsException unless the register is below {@link #size()}
     */
    public int end(int register) {
        return ends[Objects.checkIndex(register, size())];
    }

    /** Lists the registers, as in {@code (0,2)(-1,-1)}. */
    @Override
    public String toString() {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < size(); i++) {
            out.append('(').append(starts[i]).append(',').append(ends[i]).append(')');
        }
        return out.toString();
    }

    /** Takes the result of a search that succeeded. */
    void record(long match, int[] groups) {
        int used = 1 + groups.length / 2;
        if (allocation != Allocation.FIXED && size() <= used) {
            starts = new int[used + 1];
            ends = new int[used + 1];
            allocation = Allocation.REALLOCATE;
        }
        int filled = Math.min(used, size());
        for (int i = 0; i < filled; i++) {
            starts[i] = i == 0 ? Match.start(match) : groups[2 * i - 2];
            ends[i] = i == 0 ? Match.end(match) : groups[2 * i - 1];
        }
        unsetFrom(filled);
    }

    private void unsetFrom(int first) {
        Arrays.fill(starts, first, size(), -1);
        Arrays.fill(ends, first, size(), -1);
    }
}
