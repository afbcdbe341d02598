package dev.regop.runtime.searcher.interpret;

import static dev.regop.runtime.searcher.interpret.MatchState.FAIL;

import dev.regop.ir.program.Op;
import dev.regop.ir.program.Program;
import dev.regop.ir.program.Regop;
import dev.regop.ir.tree.Node.Look;
import dev.regop.search.Subject;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The interpreter's atomic groups and lookarounds. Entering one pushes a barrier frame, with the position and the
 * barrier around it. If the operand reaches its SUCCEED, the choices above the barrier are dropped. If backtracking
 * reaches the barrier, the operand has failed.
 */
final class Scopes {
    /** With the memo on, a lookbehind that can be longer is answered for all positions by one {@link Sweep}. */
    private static final int LONGEST_DIRECT = 24;

    // How many starts of long lookbehinds a replay may try one by one.
    private static final long FREE_STARTS = 1 << 25;
    private static final long STARTS_PER_UNIT = 256;

    private final MatchState state;
    private final Program program;
    private final Subject subject;
    private final Trail trail;
    private final @Nullable Memo memo;

    /** The frame of the innermost open scope. */
    private int barrier = -1;

    private long startsTried;

    Scopes(MatchState state, Program program, Subject subject, @Nullable Memo memo) {
        this.state = state;
        this.program = program;
        this.subject = subject;
        trail = state.trail;
        this.memo = memo;
    }

    static boolean isNegated(Regop scope) {
        return scope.op != Op.SUSPEND && ((Look) scope.node).negated();
    }

    int enter(int index) {
        Regop scope = program.at(index);
        if (scope instanceof Regop.Behind behind) {
            return enterLookbehind(behind, index);
        }
        pushBarrier(index);
        return index + 1;
    }

    private void pushBarrier(int index) {
        int frame = trail.top();
        trail.push(index, state.pos, barrier);
        barrier = frame;
    }

    private int enterLookbehind(Regop.Behind scope, int index) {
        int target = state.pos;
        // Nothing that consumes text ends inside a pair.
        int reach = splitsPair(scope, target) ? 0 : scope.max;
        int floor = Math.max(subject.lookStart, target - reach);
        if (scope.maxCodePoints < scope.max) {
            floor = stepBack(target, scope.maxCodePoints, floor);
        }
        int nearest = scope.minChars < 0
                ? target - scope.min
                : subject.encoding.backByChars(subject.text, target, scope.minChars, subject.lookStart);
        // An outer lookbehind asks again at each of its own starts, so the costs of direct ones would multiply.
        if (memo != null
                && reach > (scope.place.inLookbehind() ? 0 : LONGEST_DIRECT)
                && !(subject.wantsEnd && keepsJdksOrder(memo.sweep(index), target, nearest - floor))) {
            Sweep sweep = memo.sweep(index);
            if (sweep.covers(target)) {
                return sweep.matchesUpTo(target, trail) != isNegated(scope) ? scope.next : scope.otherwise;
            }
            pushBarrier(index);
            sweep.begin(target, trail);
            floor = Math.max(subject.lookStart, sweep.firstEnd() - reach);
            nearest = Math.min(subject.limit(scope.inLookahead), sweep.lastEnd());
        } else {
            pushBarrier(index);
        }
        if (memo != null) {
            memo.forget(index);
        }
        state.pos = scope.fromAfar ? floor : nearest;
        return floor > nearest ? FAIL : tryStart(index, scope.fromAfar ? nearest : floor);
    }

    /** A sweep tries starts that the JDK would not, so it must not be the one to see the end, unless time runs short. */
    private boolean keepsJdksOrder(Sweep sweep, int target, int starts) {
        if (!sweep.maySee(subject.to, target)) {
            return false;
        }
        startsTried += Math.max(0, starts) + 1;
        return startsTried < FREE_STARTS + STARTS_PER_UNIT * (subject.to - subject.from);
    }

    private int stepBack(int from, int codePoints, int floor) {
        int pos = from;
        for (int i = 0; i < codePoints && pos > floor; i++) {
            pos = subject.encoding.previous(subject.text, pos, floor);
        }
        return pos;
    }

    int tryNextStart(int index, int lastStart) {
        if (state.pos == lastStart) {
            return FAIL;
        }
        state.pos += state.pos < lastStart ? 1 : -1;
        return tryStart(index, lastStart);
    }

    private int tryStart(int index, int lastStart) {
        Regop scope = program.at(index);
        trail.push(scope.partner, state.pos, lastStart);
        return splitsPair(scope, state.pos) && state.pos != trail.first(barrier) ? FAIL : index + 1;
    }

    private boolean splitsPair(Regop scope, int pos) {
        return subject.encoding.splits(subject.text, pos, subject.lookStart, subject.limit(scope.inLookahead));
    }

    /** The operand of the scope at {@code index} has matched. */
    int succeed(int index) {
        Regop scope = program.at(index);
        int frame = barrier;
        int entry = trail.first(frame);
        if (scope.op == Op.BEHIND) {
            Sweep sweep = runningSweep(index);
            if (sweep != null) {
                sweep.recordEnd(state.pos, trail);
            }
            if (sweep != null || state.pos != entry) {
                return FAIL;
            }
        } else if (memo != null) {
            memo.recordSuccess(trail, frame, state.pos);
        }
        barrier = trail.second(frame);
        if (isNegated(scope)) {
            trail.unwindTo(frame);
            state.pos = entry;
            return scope.otherwise;
        }
        if (state.hasCalled()) {
            // A call may have the operand's loops and groups open a second time, so every register is still needed.
            trail.commit(frame, program.registerCount());
            // Calls nest scopes as deep as the input, and each would go over all that the inner ones left.
            trail.dropRepeats(frame, program.registerCount());
        } else {
            trail.commit(frame, 2 * program.groupCount());
        }
        state.pos = scope.op == Op.SUSPEND ? state.pos : entry;
        return scope.next;
    }

    int operandFailed(int index, int outerBarrier) {
        barrier = outerBarrier;
        Sweep sweep = runningSweep(index);
        if (sweep != null) {
            sweep.complete();
            return index;
        }
        Regop scope = program.at(index);
        return isNegated(scope) ? scope.next : scope.otherwise;
    }

    /**
     * Drops every choice from {@code height} on, for a verb. A negative lookaround or a condition goes on when its
     * operand fails, so it stops the cut, and then the result is false.
     */
    boolean cutTo(int height) {
        for (; barrier >= height; barrier = trail.second(barrier)) {
            Regop scope = program.at(trail.tag(barrier));
            if (isNegated(scope) || scope.otherwise != Regop.NONE) {
                trail.unwindTo(barrier + Trail.FRAME);
                return false;
            }
        }
        trail.unwindTo(height);
        return true;
    }

    private @Nullable Sweep runningSweep(int index) {
        return memo == null ? null : memo.runningSweep(index);
    }

    /** Passes a MEMO. A state seen before has either failed, or led to the end of its scope, which it does again. */
    int arrive(int index) {
        Regop regop = program.at(index);
        int outcome = Objects.requireNonNull(memo).arrive(index, state);
        if (outcome < 0) {
            return outcome == Memo.FIRST_VISIT ? regop.next : FAIL;
        }
        state.pos = outcome;
        return program.at(regop.place.scope()).partner;
    }
}
