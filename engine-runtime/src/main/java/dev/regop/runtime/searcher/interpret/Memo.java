package dev.regop.runtime.searcher.interpret;

import dev.regop.ir.Limits;
import dev.regop.ir.program.Op;
import dev.regop.ir.program.Program;
import dev.regop.ir.program.Regop;
import dev.regop.ir.tree.Node.Repeat;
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
 * <p>What has failed in one search fails in the next one too, so a loop over all matches can keep its memo (Reps, 1998).
 * And since a memo only saves time, it is simply forgotten when memory is short.
 *
 * <p>Recording only where paths join is the selective memoisation of Davis, Servant and Lee (2021). Recording
 * successes inside scopes follows Fujinami and Hasuo (2024).
 */
final class Memo {
    static final int FIRST_VISIT = -1;
    static final int FAILED = -2;

    /** An attempt that has had to forget this much will not end in any useful time. */
    private static final long MOST_FORGOTTEN = 2L * Limits.MEMO_BYTES;

    final MemoBudget budget = new MemoBudget();

    private final Program program;

    /** For each MEMO and each wide run, the row from which its loops lead to the others. */
    private final @Nullable MemoRow[] roots;

    private final @Nullable Sweep[] sweeps;
    private final @Nullable Members[] members;

    /** The rows that frames on the stack refer to, by number. Those with lower numbers have been forgotten. */
    private final List<MemoRow> numberedRows = new ArrayList<>();

    private int firstNumber;
    private long forgotten;

    /** Where the last match ended. The states that led there lie no further on. */
    private int lastMatchEnd;

    Memo(Program program) {
        this.program = program;
        roots = new MemoRow[program.size()];
        sweeps = new Sweep[program.size()];
        members = new Members[program.size()];
    }

    void beginAttempt() {
        forgotten = 0;
    }

    void noteMatchEnd(int end) {
        lastMatchEnd = end;
    }

    /**
     * Prepares for another search of the same text, if it can. The states at its start may have led to the last match, or
     * have failed at {@code \G}.
     */
    boolean resumeAt(int start) {
        for (int index = 0; index < roots.length; index++) {
            MemoRow root = roots[index];
            if (root != null) {
                root.forget(start);
            }
        }
        return start >= lastMatchEnd;
    }

    /** Gives {@link #FIRST_VISIT}, {@link #FAILED}, or where the scope ended, with its groups set again. */
    int arrive(int index, MatchState state) {
        int pos = state.pos;
        int scope = program.at(index).place.scope();
        MemoRow row = rowOf(index, pos, state, true);
        if (row.marks.add(pos)) {
            if (scope != Regop.NONE && program.at(scope).op != Op.BEHIND) {
                state.trail.push(index, pos, row.numberIn(numberedRows, firstNumber));
            }
            return FIRST_VISIT;
        }
        int[] success = row.successAt(pos);
        if (success == null) {
            return FAILED;
        }
        for (int i = 1; i < success.length; i += 2) {
            state.trail.write(success[i], success[i + 1]);
        }
        return success[0];
    }

    /** The ends beyond {@code start} after which the rest has failed, for the run at {@code index} in the loops as they stand. */
    PositionSet failedEnds(int index, int start, MatchState state) {
        return rowOf(index, start, state, false).marks;
    }

    Members members(int index) {
        Members known = members[index];
        if (known == null) {
            known = new Members(program.at(index).set, budget);
            members[index] = known;
        }
        return known;
    }

    private MemoRow rowOf(int index, int pos, MatchState state, boolean mayBeEmptySoFar) {
        if (budget.isOverdrawn()) {
            forgetAll(state.workspace);
        }
        MemoRow row = roots[index];
        if (row == null) {
            row = new MemoRow(budget);
            roots[index] = row;
        }
        int stillEmpty = 0;
        for (int at = program.at(index).place.loop();
                at != Regop.NONE;
                at = program.at(at).place.loop()) {
            Regop loop = program.at(at);
            // An iteration can only be empty so far if those inside it are, so their number says which they are.
            stillEmpty += mayBeEmptySoFar && loop.mayBeEmpty && state.trail.get(loop.register + 1) == pos ? 1 : 0;
            if (loop.isCounted()) {
                row = row.child(countClass(loop, state.trail.get(loop.register), state.subject.lookEnd - pos));
            }
        }
        return stillEmpty == 0 ? row : row.child(stillEmpty);
    }

    /** The answers of a sweep stay, since they are no mere shortcut. */
    private void forgetAll(Workspace workspace) {
        forgotten += budget.used();
        for (int index = 0; index < roots.length; index++) {
            discardRows(index);
            Members known = members[index];
            if (known != null) {
                known.discard();
                members[index] = null;
            }
        }
        firstNumber += numberedRows.size();
        numberedRows.clear();
        budget.close();
        if (forgotten > MOST_FORGOTTEN) {
            throw MemoBudget.exhausted(workspace);
        }
    }

    private void discardRows(int index) {
        MemoRow root = roots[index];
        if (root != null) {
            root.discard();
            roots[index] = null;
        }
    }

    /** The lowest count that acts like the loop's, given that it cannot go round more often than there is text. */
    private int countClass(Regop loop, int count, int remaining) {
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
    void recordSuccess(Trail trail, int frame, int end) {
        int[] success = {end};
        boolean shared = false;
        for (int at = trail.top() - Trail.FRAME; at > frame; at -= Trail.FRAME) {
            int tag = trail.tag(at);
            if (tag > 0 && program.at(tag).op == Op.MEMO && trail.second(at) >= firstNumber) {
                long bytes = shared ? 0 : MemoBudget.bytesOfArray(success.length);
                shared = true;
                numberedRows.get(trail.second(at) - firstNumber).putSuccess(trail.first(at), success, bytes);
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
    void forget(int lookbehind) {
        for (int index = lookbehind + 1; index < program.at(lookbehind).partner; index++) {
            if (program.at(index).place.scope() == lookbehind) {
                discardRows(index);
            }
        }
    }

    Sweep sweep(int lookbehind) {
        Sweep sweep = sweeps[lookbehind];
        if (sweep == null) {
            sweep = new Sweep(program, lookbehind, budget);
            sweeps[lookbehind] = sweep;
        }
        return sweep;
    }

    @Nullable
    Sweep runningSweep(int index) {
        Sweep sweep = sweeps[index];
        return sweep != null && sweep.isRunning() ? sweep : null;
    }
}
