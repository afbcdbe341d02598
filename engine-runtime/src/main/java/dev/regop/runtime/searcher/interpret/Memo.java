package dev.regop.runtime.searcher.interpret;

import dev.regop.ir.program.Op;
import dev.regop.ir.program.Program;
import dev.regop.ir.program.Regop;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.search.Subject;
import dev.regop.search.scratch.MemoBudget;
import dev.regop.search.scratch.Workspace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the states that a search has been in, so that none is explored twice, over all start positions.
 *
 * <p>Without back-references, what happens from a MEMO on depends only on the position and on the loops around it: their
 * counts, and whether their iteration is still empty. Each such combination has a {@link MemoRow}. A state that is met
 * again has failed, or the search would be over. The exception is a state inside an atomic group or a lookahead, which
 * may have led to the end of that scope: then the row also holds where it ended and which groups it set on the way.
 *
 * <p>On n letters "a", {@code (?:a|a)*b} has 2<sup>n</sup> paths, but they pass the loop's head at only n + 1
 * positions. The count belongs to the state: on "aaaa", {@code (?:a|aa){2}$} fails at position 2 after two iterations,
 * and goes on from there after one. A back-reference would add the groups to it: on "abcab", {@code (a|ab)b?c\1$}
 * comes to the "c" twice, and only the second path matches.
 *
 * <p>Recording only where paths join is the selective memoisation of Davis, Servant and Lee (2021). Recording
 * successes inside scopes follows Fujinami and Hasuo (2024).
 */
final class Memo {
    static final int FIRST_VISIT = -1;
    static final int FAILED = -2;

    private final Program program;
    private final Subject subject;
    private final Trail trail;
    private final MemoBudget budget;

    /** For each MEMO, the row from which its loops lead to the others. */
    private final @Nullable MemoRow[] roots;

    /** For each BEHIND, the lowest position that its operand can be at. */
    private final int[] floors;

    private final @Nullable Sweep[] sweeps;

    /** The rows that frames on the stack refer to, by number. */
    private final List<MemoRow> numberedRows = new ArrayList<>();

    Memo(Program program, Subject subject, Trail trail, Workspace workspace) {
        this.program = program;
        this.subject = subject;
        this.trail = trail;
        budget = new MemoBudget(workspace);
        roots = new MemoRow[program.size()];
        floors = new int[program.size()];
        sweeps = new Sweep[program.size()];
    }

    /** Gives {@link #FIRST_VISIT}, {@link #FAILED}, or where the scope ended, with its groups set again. */
    int arrive(int index, int pos) {
        Regop regop = program.at(index);
        boolean behind = regop.place.scope() != Regop.NONE && program.at(regop.place.scope()).op == Op.BEHIND;
        MemoRow row = rowOf(regop, index, pos);
        if (row.mark(behind ? pos - floors[regop.place.scope()] : pos)) {
            if (regop.place.scope() != Regop.NONE && !behind) {
                trail.push(index, pos, row.numberIn(numberedRows));
            }
            return FIRST_VISIT;
        }
        int[] success = row.successAt(pos);
        if (success == null) {
            return FAILED;
        }
        for (int i = 1; i < success.length; i += 2) {
            trail.write(success[i], success[i + 1]);
        }
        return success[0];
    }

    private MemoRow rowOf(Regop regop, int index, int pos) {
        MemoRow row = roots[index];
        if (row == null) {
            row = new MemoRow(budget);
            roots[index] = row;
        }
        int stillEmpty = 0;
        for (int at = regop.place.loop();
                at != Regop.NONE;
                at = program.at(at).place.loop()) {
            Regop loop = program.at(at);
            // An iteration can only be empty so far if those inside it are, so their number says which they are.
            stillEmpty += loop.mayBeEmpty && trail.get(loop.register + 1) == pos ? 1 : 0;
            if (loop.isCounted()) {
                row = row.child(countClass(loop, subject.lookEnd - pos));
            }
        }
        return stillEmpty == 0 ? row : row.child(stillEmpty);
    }

    /** The lowest count that acts like the loop's, given that it cannot go round more often than there is text. */
    private int countClass(Regop loop, int remaining) {
        int count = trail.get(loop.register);
        if (count < loop.min) {
            boolean goesRoundEmpty = loop.mayBeEmpty && program.rules().emptyEndsFrom((Repeat) loop.node) > 0;
            return !goesRoundEmpty && loop.min - count - 2 > remaining ? 0 : count;
        }
        return loop.max - count - 2 > remaining ? loop.min : count;
    }

    /**
     * The scope whose barrier is at {@code frame} has ended at {@code end}, so every state still on the stack above the
     * barrier leads there. Each gets the end, then the register and the value of each group edge written after it.
     */
    void recordSuccess(int frame, int end) {
        int[] success = {end};
        boolean shared = false;
        for (int at = trail.top() - Trail.FRAME; at > frame; at -= Trail.FRAME) {
            int tag = trail.tag(at);
            if (tag > 0 && program.at(tag).op == Op.MEMO) {
                budget.spend(shared ? 0 : MemoBudget.bytesOfArray(success.length));
                shared = true;
                numberedRows.get(trail.second(at)).putSuccess(trail.first(at), success);
            } else if (tag < 0 && ~tag < 2 * program.groupCount() && !writes(success, ~tag)) {
                success = Arrays.copyOf(success, success.length + 2);
                success[success.length - 2] = ~tag;
                success[success.length - 1] = trail.get(~tag);
                shared = false;
            }
        }
    }

    private static boolean writes(int[] success, int register) {
        for (int i = 1; i < success.length; i += 2) {
            if (success[i] == register) {
                return true;
            }
        }
        return false;
    }

    /** Forgets the states of a lookbehind, since whether they fail depends on where it has to end. */
    void forget(int lookbehind, int floor) {
        floors[lookbehind] = floor;
        for (int index = lookbehind + 1; index < program.at(lookbehind).partner; index++) {
            MemoRow root = roots[index];
            if (root != null && program.at(index).place.scope() == lookbehind) {
                root.discard();
                roots[index] = null;
            }
        }
    }

    Sweep sweep(int lookbehind) {
        Sweep sweep = sweeps[lookbehind];
        if (sweep == null) {
            sweep = new Sweep(program, lookbehind, trail, budget);
            sweeps[lookbehind] = sweep;
        }
        return sweep;
    }

    @Nullable
    Sweep runningSweep(int index) {
        Sweep sweep = sweeps[index];
        return sweep == null || sweep.isComplete() ? null : sweep;
    }
}
