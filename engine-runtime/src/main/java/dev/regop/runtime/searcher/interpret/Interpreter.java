package dev.regop.runtime.searcher.interpret;

import dev.regop.ir.program.Op;
import dev.regop.ir.program.Program;
import dev.regop.ir.program.Regop;
import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Encoding;
import dev.regop.ir.text.Literals;
import dev.regop.ir.text.Lookup;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Assertion;
import dev.regop.ir.tree.Node.BackReference;
import dev.regop.ir.tree.Node.Boundary;
import dev.regop.ir.tree.Node.Greed;
import dev.regop.ir.tree.Node.Group;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.ir.tree.Node.StateTest;
import dev.regop.ir.tree.Node.Unset;
import dev.regop.ir.tree.Rules;
import dev.regop.search.Subject;
import dev.regop.search.scratch.Meter;
import dev.regop.search.scratch.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Runs a program on one subject, as Perl's {@code regmatch} does: one loop over a switch, with no recursion. Each regop
 * has a method that answers with the regop to run next. One that leaves a choice open has a second method, to retry it.
 */
class Interpreter extends MatchState {
    private static final int NO_UNIT = -1;

    private final Program program;
    private final CharSequence text;
    private final Encoding encoding;
    private final @Nullable Memo memo;
    private final @Nullable WideRuns wideRuns;
    private @Nullable Scopes scopes;
    private @Nullable Calls calls;
    private @Nullable Verbs verbs;

    /** The memo is for a program of the memoising form, and for no other. */
    Interpreter(Program program, Subject subject, Workspace workspace, @Nullable Memo memo) {
        super(subject, workspace, new Trail(workspace, program.registerCount()));
        this.program = program;
        text = subject.text;
        encoding = subject.encoding;
        this.memo = memo;
        wideRuns = memo == null ? null : new WideRuns(this, program, memo);
    }

    /** Where a match that begins at {@code start} ends, or -1. */
    int matchAt(int start) {
        pos = start;
        leadingRunEnd = start;
        if (memo != null) {
            memo.beginAttempt();
        }
        return run(1);
    }

    /** After a match: where the next way of matching from the same start ends, or -1. */
    int nextMatch() {
        return run(FAIL);
    }

    private int run(int first) {
        int index = first;
        while (true) {
            workspace.spend(1, pos);
            if (index != FAIL) {
                Regop regop = program.at(index);
                if (regop.op == Op.END) {
                    return pos;
                }
                index = step(regop, index);
                continue;
            }
            int frame = trail.popRetry();
            if (frame < 0) {
                return -1;
            }
            pos = trail.first(frame);
            index = retry(trail.tag(frame), trail.second(frame));
        }
    }

    /** After a failed attempt at {@code start}: no match starts up to here. */
    int ruledOut(int start, boolean bumpsAlong) {
        return verbs != null ? verbs.ruledOut(start) : bumpsAlong ? leadingRunEnd : start;
    }

    void copyGroups(int[] groups) {
        trail.copyRegisters(groups, 2 * program.groupCount());
    }

    int step(Regop regop, int index) {
        return switch (regop.op) {
            case EXACT -> exact(regop);
            case ANYOF -> take(regop) ? regop.next : FAIL;
            case NOTHING, TAIL -> regop.next;
            case BRANCH -> branch(regop, index);
            case TRIE, COMPOSED -> lookUp(regop, index, Lookup.NONE);
            case CURLY -> enterRun(regop, index);
            case CURLYX -> decide(regop, index, 0);
            case WHILEM -> endIteration(program.at(regop.partner), regop.partner);
            case OPEN, KEEPS -> write(regop.register, pos, regop);
            case CLOSE -> close(regop);
            case REF -> backReference(regop);
            case ANCHOR -> anchor(regop);
            case BOUND -> boundary(regop);
            case SUSPEND, IFMATCH, BEHIND -> enterScope(regop, index);
            case SUCCEED -> scopes().succeed(regop.partner);
            case TOKEN -> token(regop);
            case MEMO -> scopes().arrive(index);
            case UNSET -> unset(regop);
            case CUTPOINT -> write(regop.register, trail.top() + Trail.FRAME, regop);
            case STATE -> holds(regop) ? regop.next : regop.otherwise;
            case GOSUB -> calls().enter(index);
            case RETURN -> calls().leave(regop);
            case VERB -> verbs().pass(index);
            case END -> throw new AssertionError("END has no step");
        };
    }

    /** Takes up a choice that a regop left open. {@code pos} is back where the regop put it in the frame. */
    int retry(int index, int saved) {
        Regop regop = program.at(index);
        return switch (regop.op) {
            case BRANCH -> index;
            case TRIE, COMPOSED -> lookUp(regop, index, saved);
            case CURLY -> retryRun(regop, index, saved);
            case CURLYX -> regop.greed == Greed.LAZY ? startIteration(regop, index) : regop.next;
            case SUSPEND, IFMATCH, BEHIND -> scopes().operandFailed(index, saved);
            case VERB -> verbs().backtrackInto(regop);
            case SUCCEED -> scopes().tryNextStart(regop.partner, saved);
            case MEMO -> FAIL;
            default -> throw new AssertionError(regop.op + " leaves no choice");
        };
    }

    private int limit(Regop regop) {
        return subject.limit(inLookahead(regop));
    }

    private int failAtEnd(Regop regop) {
        subject.hitEnd |= !regop.place.inToken();
        return FAIL;
    }

    private int exact(Regop regop) {
        int limit = limit(regop);
        int agreeing = Literals.agreeing(text, pos, limit, regop.text);
        pos += agreeing;
        workspace.spend(agreeing >> 3, pos);
        if (agreeing == regop.text.length()) {
            return regop.next;
        }
        return pos == limit ? failAtEnd(regop) : FAIL;
    }

    /** Moves past one code point of the regop's set, if there is one. */
    private boolean take(Regop regop) {
        int limit = limit(regop);
        if (pos >= limit) {
            failAtEnd(regop);
            return false;
        }
        int codePoint = encoding.at(text, pos, limit);
        if (!regop.set.containsOften(codePoint)) {
            return false;
        }
        pos += encoding.width(codePoint);
        return true;
    }

    /** Moves past up to {@code most} code points of the regop's set, and counts them. */
    private int take(Regop regop, int most) {
        int count = skipAscii(regop, most, NO_UNIT);
        while (count < most && take(regop)) {
            count++;
            passCheckpoint(pos);
        }
        workspace.spend(count, pos);
        if (regop.leads && count < most) {
            leadingRunEnd = pos;
        }
        return count;
    }

    /** The tight loop for the common case: moves past up to {@code most} ASCII members, but not past {@code stop}. */
    private int skipAscii(Regop regop, int most, int stop) {
        CodePointSet set = regop.set;
        int start = pos;
        int end = start + Math.min(most, limit(regop) - start);
        int at = start;
        while (at < end) {
            int unit = text.charAt(at);
            if (unit >= 128 || unit == stop || !set.contains(unit)) {
                break;
            }
            passCheckpoint(at++);
        }
        pos = at;
        return at - start;
    }

    private void passCheckpoint(int index) {
        if (Meter.isCheckpoint(index)) {
            workspace.checkLimits();
        }
    }

    /** The unit that the regop after this one needs first, if that is plain to see. */
    private int neededAfter(Regop regop) {
        Regop next = program.at(regop.next);
        while (next.op == Op.OPEN || next.op == Op.CLOSE) {
            next = program.at(next.next);
        }
        return next.op == Op.EXACT ? next.text.charAt(0) : NO_UNIT;
    }

    private int branch(Regop first, int firstIndex) {
        Regop regop = first;
        int index = firstIndex;
        int skipped = 0;
        while (regop.partner != Regop.NONE && failsAtOnce(program.at(index + 1))) {
            index = regop.partner;
            regop = program.at(index);
            skipped++;
        }
        workspace.spend(skipped, pos);
        if (regop.partner != Regop.NONE) {
            trail.push(regop.partner, pos, 0);
        }
        return index + 1;
    }

    /** A look at the next unit that saves a frame where it already rules the regop out. */
    private boolean failsAtOnce(Regop regop) {
        return regop.op == Op.EXACT && pos < limit(regop) && text.charAt(pos) != regop.text.charAt(0);
    }

    private int lookUp(Regop regop, int index, int previousEnd) {
        int limit = limit(regop);
        Lookup lookup = ((Regop.Table) regop).lookup;
        workspace.spend(lookup.steps(), pos);
        int end = lookup.nextEnd(text, pos, limit, previousEnd);
        if (end == Lookup.NONE) {
            return pos == limit ? failAtEnd(regop) : FAIL;
        }
        trail.push(index, pos, end);
        pos = end;
        return regop.next;
    }

    private int enterRun(Regop regop, int index) {
        if (wideRuns != null && WideRuns.takes(regop)) {
            return wideRuns.enter(index);
        }
        return regop.greed == Greed.LAZY ? lazyRun(regop, index) : greedyRun(regop, index);
    }

    private int retryRun(Regop regop, int index, int saved) {
        if (wideRuns != null && WideRuns.takes(regop)) {
            return wideRuns.retry(index, saved);
        }
        return regop.greed == Greed.LAZY ? takeMore(regop, index, saved) : giveBack(regop, index, saved);
    }

    private int greedyRun(Regop regop, int index) {
        if (take(regop, regop.min) < regop.min) {
            return FAIL;
        }
        int floor = pos;
        take(regop, regop.max - regop.min);
        if (pos > floor && regop.greed == Greed.GREEDY) {
            trail.push(index, pos, floor);
        }
        return regop.next;
    }

    private int giveBack(Regop regop, int index, int floor) {
        int needed = neededAfter(regop);
        int at = pos;
        do {
            at = encoding.previous(text, at, floor);
            passCheckpoint(at);
        } while (at > floor && needed != NO_UNIT && text.charAt(at) != needed);
        pos = at;
        if (pos > floor) {
            trail.push(index, pos, floor);
        }
        return regop.next;
    }

    private int lazyRun(Regop regop, int index) {
        return take(regop, regop.min) < regop.min ? FAIL : pause(regop, index, regop.min);
    }

    private int takeMore(Regop regop, int index, int count) {
        return take(regop, 1) == 0 ? FAIL : pause(regop, index, count + 1);
    }

    /** Lets what follows a lazy run try, at the first place where it can. */
    private int pause(Regop regop, int index, int taken) {
        int needed = neededAfter(regop);
        int count = needed == NO_UNIT ? taken : taken + skipAscii(regop, regop.max - taken, needed);
        workspace.spend(count - taken, pos);
        if (count < regop.max) {
            trail.push(index, pos, count);
        }
        return regop.next;
    }

    private int endIteration(Regop loop, int index) {
        int count = loop.isCounted() ? trail.get(loop.register) + 1 : 1;
        if (loop.mayBeEmpty
                && pos == trail.get(loop.register + 1)
                && count >= program.rules().emptyEndsFrom((Repeat) loop.node)) {
            return loop.next;
        }
        return decide(loop, index, count);
    }

    /** Chooses between another iteration and what follows the loop, after {@code count} iterations. */
    private int decide(Regop loop, int index, int count) {
        if (count >= loop.max) {
            return loop.next;
        }
        if (loop.isCounted()) {
            // With no maximum, all counts from the minimum on are alike, and an unchanged register needs no frame.
            trail.set(loop.register, loop.max == Node.UNBOUNDED ? Math.min(count, loop.min) : count);
        }
        if (count < loop.min) {
            return startIteration(loop, index);
        }
        trail.push(index, pos, 0);
        return loop.greed == Greed.LAZY ? loop.next : startIteration(loop, index);
    }

    private int startIteration(Regop loop, int index) {
        if (loop.mayBeEmpty) {
            trail.set(loop.register + 1, pos);
        }
        return index + 1;
    }

    private int write(int register, int value, Regop regop) {
        trail.write(register, value);
        return regop.next;
    }

    private int unset(Regop regop) {
        Unset groups = (Unset) regop.node;
        for (int register = Group.startSlot(groups.first()); register < 2 * groups.last(); register++) {
            trail.write(register, -1);
        }
        return regop.next;
    }

    private boolean holds(Regop regop) {
        StateTest test = (StateTest) regop.node;
        return switch (test.question()) {
            case GROUP_SET -> trail.get(Group.startSlot(test.group())) >= 0;
            case IN_CALL -> innermostCall() != NO_CALL && calls().innermostGroup() == test.group();
            case IN_ANY_CALL -> innermostCall() != NO_CALL;
            case NEVER -> false;
        };
    }

    private int backReference(Regop regop) {
        BackReference reference = (BackReference) regop.node;
        int start = trail.get(Group.startSlot(reference.group()));
        int end = trail.get(Group.startSlot(reference.group()) + 1);
        if (start < 0) {
            return FAIL;
        }
        int result = subject.endOfCopy(reference, start, end, pos, limit(regop));
        int reached = result < 0 ? ~result : result;
        workspace.spend(reached - pos, reached);
        pos = reached;
        return result < 0 ? FAIL : regop.next;
    }

    private int anchor(Regop regop) {
        Anchor anchor = ((Assertion) regop.node).anchor();
        boolean holds = subject.passes(anchor, pos, inLookbehind(regop), inLookahead(regop));
        // The JDK leaves \z out of requireEnd(). To POSIX and GNU this is $, which counts.
        subject.requireEnd |=
                holds && anchor == Anchor.TEXT_END && program.rules().choice() != Rules.Choice.FIRST;
        return holds ? regop.next : FAIL;
    }

    private int boundary(Regop regop) {
        subject.dependOnEnd(pos >= subject.lookEnd);
        return subject.atBoundary((Boundary) regop.node, pos) ? regop.next : FAIL;
    }

    private int token(Regop regop) {
        if (pos >= limit(regop)) {
            failAtEnd(regop);
        }
        return regop.next;
    }

    private int enterScope(Regop regop, int index) {
        subject.requireEnd |=
                regop.op == Op.IFMATCH && Scopes.isNegated(regop) && !regop.place.inToken() && pos >= subject.lookEnd;
        return scopes().enter(index);
    }

    private Scopes scopes() {
        if (scopes == null) {
            scopes = new Scopes(this, program, subject, memo);
        }
        return scopes;
    }

    private Calls calls() {
        if (calls == null) {
            calls = new Calls(this, program, subject, trail, workspace);
        }
        return calls;
    }

    private Verbs verbs() {
        if (verbs == null) {
            verbs = new Verbs(this, scopes(), calls(), program, workspace);
        }
        return verbs;
    }
}
