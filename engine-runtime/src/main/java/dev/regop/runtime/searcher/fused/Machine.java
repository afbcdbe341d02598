package dev.regop.runtime.searcher.fused;

import static dev.regop.ir.fused.Step.ASCII;

import dev.regop.ir.OutOfLine;
import dev.regop.ir.fused.FusedProgram;
import dev.regop.ir.fused.Step;
import dev.regop.ir.text.Lookup;
import dev.regop.ir.tree.Node;
import dev.regop.search.Match;
import dev.regop.search.Subject;
import dev.regop.search.scratch.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Runs a fused program on one subject: the attempts, the choices that they leave open, and the registers.
 *
 * <p>The registers lie at the bottom of the workspace's stack, and frames of three ints above them. A frame holds the
 * number of a step to retry, a position and one more value; or the complement of a register and its old value.
 */
final class Machine extends Window {
    private static final int FRAME = 3;

    /** The window moves on once attempts begin this far into it. */
    private static final int FARTHEST_START = 4096;

    private static final int SCANNED_PER_STEP = 2;

    private final FusedProgram program;
    private int[] stack;
    private int top;

    /** Where the step that {@link #backtrack} gives goes on. */
    private int resumeAt;

    /** No match starts up to here, if the attempt fails. */
    private int ruledOut;

    Machine(FusedProgram program, Subject subject, Workspace workspace) {
        super(subject, workspace);
        this.program = program;
        stack = workspace.stack.length >= program.registers() ? workspace.stack : workspace.grow(program.registers());
        for (int register = 0; register < program.groupRegisters(); register++) {
            stack[register] = -1;
        }
    }

    /**
     * Tries the starts from {@code first} to {@code last}. If none matches, {@link Subject#failedBefore} has moved past them.
     *
     * @param origin where the search began, which is the only start that may lie inside a code point
     */
    @OutOfLine
    long tryStarts(int origin, int first, int last, int[] groups) {
        int start = first;
        while (start <= last) {
            if (start - base >= end || start - base > FARTHEST_START) {
                moveTo(start, program.reachBehind());
            }
            int pos = skipToCandidate(start - base, Math.min(end, last - base + 1));
            start = base + pos;
            if (start > last || (pos == end && start < limit)) {
                continue;
            }
            subject.failedBefore = start;
            ruledOut = pos;
            int matchEnd = chars[pos] >= ASCII && splits(pos, origin) ? FAIL : attempt(pos);
            if (matchEnd != FAIL) {
                for (int register = 0; register < program.groupRegisters(); register++) {
                    groups[register] = stack[register] < 0 ? -1 : base + stack[register];
                }
                return Match.of(start, base + matchEnd);
            }
            start = base + ruledOut + 1;
        }
        subject.failedBefore = start;
        return Match.NONE;
    }

    private int skipToCandidate(int from, int stop) {
        Step entry = program.entry();
        char[] units = chars;
        int pos = from;
        while (pos < stop && !entry.admits(units[pos])) {
            pos++;
        }
        workspace.spend((pos - from) / SCANNED_PER_STEP, base + pos);
        return pos;
    }

    /** Where the match from {@code pos} ends. The rarer steps are out of line, so that HotSpot is soon done with this. */
    private int attempt(int pos) {
        top = program.registers();
        Step step = program.entry();
        while (true) {
            workspace.spend(1, base + pos);
            Step next = step.next;
            switch (step.op) {
                case Step.MATCH -> {
                    return pos;
                }
                case Step.UNIT -> pos = unit(step, pos);
                case Step.TEXT -> pos = literal(step.units, pos);
                case Step.SET -> pos = member(step, pos);
                case Step.RUN, Step.POSSESSIVE_RUN, Step.LAZY_RUN -> pos = run(step, pos);
                case Step.SPLIT -> next = choose(step, pos);
                case Step.SWITCH -> next = select(step, pos + step.min);
                case Step.SAVE -> stack[step.register] = pos;
                case Step.TRY_SAVE -> write(step.register, pos);
                case Step.AT_END -> pos = base + pos == subject.to ? pos : FAIL;
                case Step.BOUNDARY -> pos = boundary(step, pos);
                case Step.PEEK -> pos = peek(step, pos);
                case Step.PEEK_BACK -> pos = peekBack(step, pos);
                case Step.LOOP -> next = decide(step, 0, pos);
                case Step.END_ITERATION -> next = endIteration(step, pos);
                default -> pos = rareStep(step, pos);
            }
            if (pos == FAIL) {
                next = backtrack();
                if (next == null) {
                    return FAIL;
                }
                pos = resumeAt;
            }
            step = next;
        }
    }

    private int rareStep(Step step, int pos) {
        switch (step.op) {
            case Step.MARK -> {
                stack[step.register] = top;
                stack[step.register + 1] = pos;
                subject.requireEnd |= step.flag && base + pos >= subject.lookEnd;
            }
            case Step.CUT -> cut(step);
            case Step.CUT_AND_RETURN -> {
                cut(step);
                pos = stack[step.register + 1];
            }
            case Step.AT_START -> pos = atStart(step, pos);
            case Step.ANCHOR -> pos = anchor(step, pos);
            case Step.REFUTE -> pos = refute(stack[step.register]);
            case Step.GO_BACK -> pos = goBack(step, pos - step.min, Math.max(0, pos - step.max));
            case Step.AT_MARK -> pos = pos == stack[step.register + 1] ? pos : FAIL;
            case Step.SET_LIMIT -> changeLimit(step);
            case Step.COPY -> write(step.register, stack[step.min]);
            case Step.CLEAR -> {
                for (int register = step.min; register < step.max; register++) {
                    write(register, -1);
                }
            }
            case Step.REFERENCE -> pos = reference((Node.BackReference) step.operand, pos);
            case Step.LOOKUP -> pos = lookUp(step, pos, Lookup.NONE);
            case Step.CLUSTER -> pos = cluster(pos);
            default -> throw new AssertionError("No step has the kind " + step.op);
        }
        return pos;
    }

    /** Takes up the last choice that is still open, and gives the step to go on with; or null if there is none. */
    @OutOfLine
    private @Nullable Step backtrack() {
        while (top > program.registers()) {
            top -= FRAME;
            int tag = stack[top];
            int pos = stack[top + 1];
            if (tag < 0) {
                stack[~tag] = pos;
                continue;
            }
            Step step = program.retried()[tag];
            if (step.op == Step.SPLIT) {
                resumeAt = pos;
                return step.other;
            }
            if (step.op == Step.LOOP) {
                resumeAt = pos;
                return step.flag ? startIteration(step, pos) : step.next;
            }
            resumeAt = retry(step, pos, stack[top + 2]);
            if (resumeAt != FAIL) {
                return step.next;
            }
        }
        return null;
    }

    private int retry(Step step, int pos, int saved) {
        return switch (step.op) {
            case Step.RUN -> giveBack(step, pos - 1, saved);
            case Step.LAZY_RUN -> takeMore(step, pos, saved);
            case Step.GO_BACK -> goBack(step, pos - 1, saved);
            case Step.LOOKUP -> lookUp(step, pos, saved);
            default -> {
                setLimit(false); // The body of a lookahead has failed.
                yield FAIL;
            }
        };
    }

    private void push(int tag, int first, int second) {
        if (top + FRAME > stack.length) {
            stack = workspace.grow(top + FRAME);
        }
        stack[top] = tag;
        stack[top + 1] = first;
        stack[top + 2] = second;
        top += FRAME;
    }

    private void write(int register, int value) {
        push(~register, stack[register], 0);
        stack[register] = value;
    }

    private int literal(char[] units, int pos) {
        workspace.fuel -= units.length >> 3;
        return text(units, pos);
    }

    private Step select(Step step, int pos) {
        int unit = unitAt(pos);
        return unit < ASCII ? ((Step[]) step.operand)[unit] : pos == end ? step.other : step.next;
    }

    /** Goes along a row of splits to the first choice that can begin here. */
    private Step choose(Step first, int pos) {
        int unit = unitAt(pos);
        Step split = first;
        while (!split.next.admits(unit)) {
            split = split.other;
            if (split.op != Step.SPLIT) {
                return split;
            }
            workspace.fuel--;
        }
        if (split.other.admits(unit)) {
            push(split.number, pos, 0);
        }
        return split.next;
    }

    @OutOfLine
    private int run(Step step, int pos) {
        int most = step.op == Step.LAZY_RUN ? step.min : step.max;
        int at = skipAscii(step.members, pos, most);
        int count = at - pos;
        int floor = pos + Math.min(count, step.min);
        while (count < most && chars[at] >= ASCII) {
            int after = member(step, at);
            if (after == FAIL) {
                break;
            }
            at = skipAscii(step.members, after, most - count - 1);
            floor = count < step.min ? after + Math.min(at - after, step.min - count - 1) : floor;
            count += 1 + at - after;
        }
        workspace.fuel -= count;
        if (step.flag && count < most) {
            ruledOut = at;
        }
        if (count < step.min) {
            return FAIL;
        }
        if (step.op == Step.POSSESSIVE_RUN) {
            return at;
        }
        return step.op == Step.RUN ? giveBack(step, at, floor) : pause(step, at, count);
    }

    private int giveBack(Step step, int pos, int floor) {
        int at = backTo(step.next, pos, floor);
        if (at > floor) {
            push(step.number, at, floor);
        }
        return at;
    }

    /** Lets what follows a lazy run try, at the first place where it can. */
    private int pause(Step step, int pos, int count) {
        char[] units = chars;
        int stop = pos + Math.min(step.max - count, end - pos);
        int at = pos;
        while (at < stop && units[at] < ASCII && step.members[units[at]] != 0 && !step.next.admits(units[at])) {
            at++;
        }
        workspace.fuel -= at - pos;
        if (count + at - pos < step.max) {
            push(step.number, at, count + at - pos);
        }
        return at;
    }

    private int takeMore(Step step, int pos, int count) {
        int after = member(step, pos);
        if (after == FAIL && step.flag) {
            ruledOut = pos;
        }
        return after == FAIL ? FAIL : pause(step, after, count + 1);
    }

    private Step endIteration(Step tail, int pos) {
        Step loop = tail.other;
        int count = stack[loop.register] + 1;
        boolean endsLoop = loop.mayBeEmpty && pos == stack[loop.register + 1] && count >= tail.min;
        return endsLoop ? loop.next : decide(loop, count, pos);
    }

    /** Chooses between another iteration and what follows the loop, after {@code count} iterations. */
    private Step decide(Step loop, int count, int pos) {
        if (count >= loop.max || (count >= loop.min && !loop.other.admits(unitAt(pos)))) {
            return loop.next;
        }
        // With no maximum, all counts from the minimum on are alike, and an unchanged register needs no frame.
        int kept = loop.max == Node.UNBOUNDED ? Math.min(count, loop.min) : count;
        if (stack[loop.register] != kept) {
            write(loop.register, kept);
        }
        if (count >= loop.min && loop.next.admits(chars[pos])) {
            push(loop.number, pos, 0);
            if (loop.flag) {
                return loop.next;
            }
        }
        return startIteration(loop, pos);
    }

    private Step startIteration(Step loop, int pos) {
        if (loop.mayBeEmpty) {
            write(loop.register + 1, pos);
        }
        return loop.other;
    }

    /** Drops the frames since a mark, but for those that put a group back. */
    private void cut(Step step) {
        int last = top;
        top = stack[step.register];
        for (int frame = top; step.flag && frame < last; frame += FRAME) {
            if (stack[frame] < 0 && ~stack[frame] < program.groupRegisters()) {
                push(stack[frame], stack[frame + 1], 0);
            }
        }
    }

    private int refute(int height) {
        while (top > height) {
            top -= FRAME;
            if (stack[top] < 0) {
                stack[~stack[top]] = stack[top + 1];
            } else if (program.retried()[stack[top]].op == Step.SET_LIMIT) {
                setLimit(false);
            }
        }
        return FAIL;
    }

    private void changeLimit(Step step) {
        setLimit(step.flag);
        if (step.flag) {
            push(step.number, 0, 0);
        }
    }

    private int goBack(Step step, int pos, int floor) {
        if (pos > floor) {
            push(step.number, pos, floor);
        }
        return pos >= floor ? pos : FAIL;
    }

    private int reference(Node.BackReference reference, int pos) {
        int slot = Node.Group.startSlot(reference.group());
        return stack[slot] < 0 ? FAIL : copyOf(reference, stack[slot], stack[slot + 1], pos);
    }

    /** {@code previousEnd} is an index of the text. */
    private int lookUp(Step step, int pos, int previousEnd) {
        Lookup lookup = (Lookup) step.operand;
        workspace.fuel -= lookup.steps();
        int after = lookup.nextEnd(subject.text, base + pos, limit, previousEnd);
        if (after == Lookup.NONE) {
            return base + pos == limit ? failAtEnd() : FAIL;
        }
        push(step.number, pos, after);
        return reach(after);
    }
}
