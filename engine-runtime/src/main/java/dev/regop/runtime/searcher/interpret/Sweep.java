package dev.regop.runtime.searcher.interpret;

import dev.regop.ir.program.Op;
import dev.regop.ir.program.Program;
import dev.regop.search.scratch.MemoBudget;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The answers of a long lookbehind for all positions, found in one linear pass. Trying every start for each position
 * would be quadratic. Instead the operand runs once from each start, in the order of the rules, and every end that it reaches is
 * recorded and then failed. The memo cuts off paths already seen, whose ends are all taken. So each end is first
 * reached from its best start, on the path that a plain lookbehind would take, with that path's groups.
 *
 * <p>For {@code (?<=a.*)b} on "xaab", start 2 records the ends 4 and 3. Start 1 then adds only the end 2. The
 * lookbehind then holds at those three positions, and asking is one look-up. This is the {@link Memo} put to a second
 * use.
 */
final class Sweep {
    private static final int[] NO_GROUPS = {};
    private static final int UNTOUCHED = -2;

    private final Trail trail;
    private final MemoBudget budget;
    private final MemoRow ends;

    /** The registers of the groups inside the lookbehind. */
    private final int[] registers;

    private boolean complete;

    Sweep(Program program, int lookbehind, Trail trail, MemoBudget budget) {
        this.trail = trail;
        this.budget = budget;
        ends = new MemoRow(budget);
        registers = IntStream.range(lookbehind, program.at(lookbehind).partner)
                .mapToObj(program::at)
                .filter(regop -> regop.op == Op.OPEN)
                .flatMapToInt(open -> IntStream.of(open.register, open.register + 1))
                .toArray();
    }

    /** Marks the groups inside, to tell which of them a path changes. */
    void begin() {
        for (int register : registers) {
            trail.write(register, UNTOUCHED);
        }
    }

    void recordEnd(int pos) {
        if (ends.mark(pos)) {
            int[] values = NO_GROUPS;
            if (registers.length > 0) {
                budget.spend(MemoBudget.bytesOfArray(registers.length));
                values = Arrays.stream(registers).map(trail::get).toArray();
            }
            ends.putSuccess(pos, values);
        }
    }

    void complete() {
        complete = true;
    }

    boolean isComplete() {
        return complete;
    }

    /** Whether the operand matches up to {@code pos}. If so, its groups are set. */
    boolean matchesUpTo(int pos) {
        int[] values = ends.successAt(pos);
        for (int i = 0; values != null && i < values.length; i++) {
            if (values[i] != UNTOUCHED) {
                trail.write(registers[i], values[i]);
            }
        }
        return values != null;
    }
}
