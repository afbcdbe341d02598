package dev.regop.runtime.searcher.interpret;

import dev.regop.ir.program.Op;
import dev.regop.ir.program.Program;
import dev.regop.ir.program.Regop;
import dev.regop.ir.tree.Node.Greed;
import dev.regop.search.Subject;

/**
 * Runs a loop over one set under the memo, at a cost that does not depend on its count.
 *
 * <p>Whether the rest of the pattern matches after a run depends on where the run ends, and not on where it began or how
 * long it is. So each run keeps the ends that have failed, and steps over them at once. For {@code .{0,5000}x} on a text with no
 * "x", the first start tries 5,000 ends, and each later one only the one new end that it can reach.
 *
 * <p>The empty run is always tried, since a loop around it may stop for that: {@code (?:a*)*} goes round again after
 * "a", and not after nothing. An end is marked when it has failed, and not when it is tried, since inside a lookahead it may
 * succeed for many starts. A frame holds the end being tried and the start of the run.
 */
final class WideRuns {
    /** Shorter runs are read again faster than they are looked up. */
    private static final int LONGEST_NARROW = 8;

    /** How far a lazy run first looks ahead. It doubles. */
    private static final int FIRST_LOOK = 32;

    private final MatchState state;
    private final Program program;
    private final Memo memo;
    private final Subject subject;

    WideRuns(MatchState state, Program program, Memo memo) {
        this.state = state;
        this.program = program;
        this.memo = memo;
        subject = state.subject;
    }

    static boolean takes(Regop run) {
        return run.max > LONGEST_NARROW;
    }

    int enter(int index) {
        Regop run = program.at(index);
        int start = state.pos;
        Members members = memo.members(index);
        int floor = after(members, run, start, run.min);
        if (members.fellShort) {
            return stopAt(floor, run);
        }
        if (run.greed == Greed.LAZY && run.min < run.max) {
            return floor == start ? tryEnd(index, start, start) : lengthen(index, start, floor);
        }
        int top = after(members, run, start, run.max);
        if (members.fellShort) {
            stopAt(top, run);
        }
        if (run.greed == Greed.POSSESSIVE || top == floor) {
            state.pos = top;
            return run.next;
        }
        return shorten(index, start, floor, top);
    }

    /** The rest has failed after the end that is the position now. */
    int retry(int index, int start) {
        Regop run = program.at(index);
        int end = state.pos;
        if (end > start) {
            memo.failedEnds(index, start, state).add(end);
        }
        return run.greed == Greed.LAZY
                ? lengthen(index, start, end + 1)
                : shorten(index, start, after(memo.members(index), run, start, run.min), end - 1);
    }

    private int after(Members members, Regop run, int start, int count) {
        return members.after(state, start, count, count == run.min, subject.limit(run.inLookahead));
    }

    /** The run wanted another member at {@code end}. */
    private int stopAt(int end, Regop run) {
        subject.hitEnd |= end == subject.limit(run.inLookahead) && !run.place.inToken();
        state.leadingRunEnd = run.leads ? end : state.leadingRunEnd;
        return MatchState.FAIL;
    }

    private int shorten(int index, int start, int floor, int top) {
        Regop run = program.at(index);
        Regop follower = followerOf(run);
        PositionSet failed = memo.failedEnds(index, start, state);
        for (int end = failed.previousAbsent(top); end >= floor && end > start; end = failed.previousAbsent(end)) {
            if (mayEndAt(end, start, run, follower)) {
                return tryEnd(index, start, end);
            }
            failed.add(end);
        }
        state.pos = start;
        return floor == start ? run.next : MatchState.FAIL;
    }

    private int lengthen(int index, int start, int first) {
        Regop run = program.at(index);
        Regop follower = followerOf(run);
        PositionSet failed = memo.failedEnds(index, start, state);
        Members members = memo.members(index);
        int end = failed.nextAbsent(first);
        for (long look = FIRST_LOOK; ; look *= 2) {
            // Fewer units than the maximum cannot hold too many members, so those need no counting.
            int count = (int) Math.min(run.max, end - start + look);
            int top = count == run.max
                    ? after(members, run, start, count)
                    : members.roughlyAfter(state, start, count, subject.limit(run.inLookahead));
            for (; end <= top; end = failed.nextAbsent(end)) {
                if (mayEndAt(end, start, run, follower)) {
                    return tryEnd(index, start, end);
                }
                failed.add(end);
            }
            if (members.fellShort || count == run.max) {
                return members.fellShort ? stopAt(top, run) : MatchState.FAIL;
            }
        }
    }

    private int tryEnd(int index, int start, int end) {
        state.trail.push(index, end, start);
        state.pos = end;
        return program.at(index).next;
    }

    private Regop followerOf(Regop run) {
        Regop next = program.at(run.next);
        while (next.op == Op.OPEN || next.op == Op.CLOSE || next.op == Op.MEMO) {
            next = program.at(next.next);
        }
        return next;
    }

    /** A look at one unit, which spares most ends their frame. */
    private boolean mayEndAt(int end, int start, Regop run, Regop follower) {
        state.workspace.spend(1, end);
        int limit = subject.limit(run.inLookahead);
        if (end == limit) {
            return true;
        }
        char unit = subject.text.charAt(end);
        if (follower.op == Op.EXACT && unit != follower.text.charAt(0)) {
            return false;
        }
        boolean needsMember = follower.op == Op.ANYOF || (follower.op == Op.CURLY && follower.min > 0);
        return unit < 0x80
                ? !needsMember || follower.set.contains(unit)
                : !subject.encoding.splits(subject.text, end, start, limit);
    }
}
