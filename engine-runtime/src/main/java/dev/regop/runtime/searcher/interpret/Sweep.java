package dev.regop.runtime.searcher.interpret;

import dev.regop.ir.program.Op;
import dev.regop.ir.program.Program;
import dev.regop.ir.program.Regop;
import dev.regop.ir.text.Anchor;
import dev.regop.ir.tree.Node.Assertion;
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
 * use. A lookbehind of bounded length is swept a block at a time, so that a search reads little beyond its match.
 */
final class Sweep {
    private static final int UNTOUCHED = -2;
    private static final int SHORTEST_BLOCK = 1024;
    private static final int NO_BLOCK = -1;

    /** Each block also has to try the starts within reach before it. */
    private static final int REACHES_PER_BLOCK = 4;

    private final MemoRow ends;
    private final PositionSet sweptBlocks;
    private final long blockLength;

    /** How far the operand reads from its start at most. */
    private final long reach;

    /** The registers of the groups inside the lookbehind. */
    private final int[] registers;

    private int running = NO_BLOCK;

    Sweep(Program program, int lookbehind, MemoBudget budget) {
        ends = new MemoRow(budget);
        sweptBlocks = new PositionSet(budget);
        blockLength = Math.max(SHORTEST_BLOCK, (long) REACHES_PER_BLOCK * program.at(lookbehind).max);
        boolean looksOn = IntStream.range(lookbehind + 1, program.at(lookbehind).partner)
                .mapToObj(program::at)
                .anyMatch(Sweep::looksOn);
        reach = looksOn ? Integer.MAX_VALUE : (long) program.at(lookbehind).max + Anchor.LONGEST_TERMINATOR;
        registers = IntStream.range(lookbehind, program.at(lookbehind).partner)
                .mapToObj(program::at)
                .filter(regop -> regop.op == Op.OPEN)
                .flatMapToInt(open -> IntStream.of(open.register, open.register + 1))
                .toArray();
    }

    private static boolean looksOn(Regop regop) {
        return regop.op == Op.IFMATCH
                || regop.op == Op.BEHIND
                || regop.op == Op.TOKEN
                || regop.op == Op.COMPOSED
                || (regop.op == Op.ANCHOR && ((Assertion) regop.node).anchor().isBreak());
    }

    /** Whether to sweep the block around {@code pos} may read as far as {@code end}. */
    boolean maySee(int end, int pos) {
        return (blockOf(pos) + 1) * blockLength + reach >= end;
    }

    private int blockOf(int pos) {
        return (int) (pos / blockLength);
    }

    boolean covers(int pos) {
        return sweptBlocks.contains(blockOf(pos));
    }

    /** Begins the block around a position, and marks the groups inside, to tell which of them a path changes. */
    void begin(int pos, Trail trail) {
        running = blockOf(pos);
        for (int register : registers) {
            trail.write(register, UNTOUCHED);
        }
    }

    int firstEnd() {
        return (int) (running * blockLength);
    }

    int lastEnd() {
        return (int) Math.min(Integer.MAX_VALUE, (running + 1) * blockLength - 1);
    }

    void recordEnd(int pos, Trail trail) {
        if (blockOf(pos) == running && ends.marks.add(pos) && registers.length > 0) {
            int[] values = Arrays.stream(registers).map(trail::get).toArray();
            ends.putSuccess(pos, values, MemoBudget.bytesOfArray(registers.length));
        }
    }

    void complete() {
        sweptBlocks.add(running);
        running = NO_BLOCK;
    }

    boolean isRunning() {
        return running != NO_BLOCK;
    }

    /** Whether the operand matches up to {@code pos}. If so, its groups are set. */
    boolean matchesUpTo(int pos, Trail trail) {
        int[] values = ends.successAt(pos);
        for (int i = 0; values != null && i < values.length; i++) {
            if (values[i] != UNTOUCHED) {
                trail.write(registers[i], values[i]);
            }
        }
        return ends.marks.contains(pos);
    }
}
