package dev.regop.runtime.searcher.fused;

import static dev.regop.ir.fused.Step.ASCII;
import static dev.regop.ir.fused.Step.UNKNOWN;

import dev.regop.ir.OutOfLine;
import dev.regop.ir.fused.Step;
import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.GraphemeCluster;
import dev.regop.ir.text.Input;
import dev.regop.ir.tree.Node.BackReference;
import dev.regop.ir.tree.Node.Boundary;
import dev.regop.search.Bounds;
import dev.regop.search.Subject;
import dev.regop.search.scratch.GaveUp;
import dev.regop.search.scratch.Workspace;

/**
 * The part of the text that an attempt has reached, copied into an array, and the steps that only read it.
 *
 * <p>Code that all patterns share meets every kind of text, and a call of {@code charAt} that has seen them all is slow.
 * An array costs the same for each, and before HotSpot has compiled anything. {@link Step#UNKNOWN} stands after the last
 * unit copied, so the one test for "not ASCII" also finds the end: only then does a step copy more, or decode the text
 * itself. Positions count from {@link #base}, and none passes {@link #end}. A step answers with the position after it,
 * or with {@link #FAIL}.
 */
abstract class Window {
    static final int FAIL = -1;

    /** An attempt that reaches further is left to an engine that reads in place. */
    private static final int LONGEST = 1 << 16;

    private static final int FIRST_COPY = 256;

    /** Where each unit takes a call, and may run a user's code. */
    private static final int FIRST_SLOW_COPY = 4;

    private static final long WORD_BELOW_64 = 0x03FF000000000000L;
    private static final long WORD_BELOW_128 = 0x07FFFFFE87FFFFFEL;

    final Subject subject;
    final Workspace workspace;
    char[] chars;
    int base;
    int end;

    /** How far the text may be consumed, as an index of the text. */
    int limit;

    Window(Subject subject, Workspace workspace) {
        this.subject = subject;
        this.workspace = workspace;
        chars = workspace.chars;
        limit = subject.to;
    }

    /** Starts afresh for attempts from {@code start} on. */
    final void moveTo(int start, int reachBehind) {
        int units = Input.of(subject.text).copiesInBulk(subject.text) ? FIRST_COPY : Math.min(2 * end, FIRST_COPY);
        base = Math.max(subject.lookStart, start - reachBehind);
        end = 0;
        copy(start - base + Math.max(units, FIRST_SLOW_COPY));
    }

    /** Copies up to {@code pos} at least, if the text goes on that far, and tells whether it does. */
    final boolean cover(int pos) {
        if (pos > end && end < limit - base) {
            if (pos > LONGEST) {
                throw workspace.giveUp(GaveUp.Reason.REACHES_FAR);
            }
            copy(Math.max(pos, Math.min(2 * end, LONGEST)));
        }
        return pos <= end;
    }

    @OutOfLine
    private void copy(int wanted) {
        int newEnd = Math.min(wanted, limit - base);
        if (newEnd >= chars.length) {
            chars = workspace.growChars(newEnd + 1);
        }
        Input.of(subject.text).copy(subject.text, base + end, base + newEnd, chars, end);
        chars[newEnd] = UNKNOWN;
        end = newEnd;
    }

    final void setLimit(boolean inLookahead) {
        limit = subject.limit(inLookahead);
        if (end > limit - base) {
            end = limit - base;
            chars[end] = UNKNOWN;
        }
    }

    /** The unit that guards are asked about. */
    final int unitAt(int pos) {
        int unit = chars[pos];
        return unit == UNKNOWN && cover(pos + 1) ? chars[pos] : unit;
    }

    final int failAtEnd() {
        subject.hitEnd = true;
        return FAIL;
    }

    /** For a step that has read up to an index of the text itself. */
    final int reach(int index) {
        cover(index - base);
        return index - base;
    }

    final int unit(Step step, int pos) {
        int unit = chars[pos];
        if (unit == step.min) {
            return pos + 1;
        }
        if (unit != UNKNOWN) {
            return FAIL;
        }
        return !cover(pos + 1) ? failAtEnd() : chars[pos] == step.min ? pos + 1 : FAIL;
    }

    final int text(char[] units, int pos) {
        for (char unit : units) {
            if (pos == end && !cover(pos + 1)) {
                return failAtEnd();
            }
            if (chars[pos++] != unit) {
                return FAIL;
            }
        }
        return pos;
    }

    final int member(Step step, int pos) {
        int unit = chars[pos];
        if (unit < ASCII) {
            return step.members[unit] != 0 ? pos + 1 : FAIL;
        }
        return decodedMember(step, pos);
    }

    private int decodedMember(Step step, int pos) {
        if (!cover(pos + 1)) {
            return failAtEnd();
        }
        int codePoint = isWhole(chars[pos]) ? chars[pos] : subject.encoding.at(subject.text, base + pos, limit);
        return contains(step, codePoint) ? reach(base + pos + subject.encoding.width(codePoint)) : FAIL;
    }

    /** Whether a unit is a code point by itself, whatever stands beside it. */
    private boolean isWhole(int unit) {
        return (unit & subject.encoding.partMask()) != subject.encoding.partBits();
    }

    private static boolean contains(Step step, int codePoint) {
        return ((CodePointSet) step.operand).containsOften(codePoint);
    }

    /** The tight loop: passes up to {@code most} ASCII members. */
    final int skipAscii(byte[] members, int pos, int most) {
        char[] units = chars;
        int stop = pos + Math.min(most, end - pos);
        int at = pos;
        while (at < stop) {
            int unit = units[at];
            if (unit >= ASCII || members[unit] == 0) {
                break;
            }
            at++;
        }
        return at;
    }

    /** The last position from {@code pos} down to {@code floor} at which {@code next} may go on, or else the floor. */
    final int backTo(Step next, int pos, int floor) {
        char[] units = chars;
        while (pos > floor && !next.admits(units[pos])) {
            pos--;
        }
        while (units[pos] >= ASCII && pos < end && splits(pos, base + floor)) {
            pos--;
        }
        return pos;
    }

    final boolean splits(int pos, int floor) {
        return (pos == end || !isWhole(chars[pos])) && subject.encoding.splits(subject.text, base + pos, floor, limit);
    }

    final int peek(Step step, int pos) {
        int unit = chars[pos];
        boolean isMember;
        if (unit < ASCII) {
            isMember = step.members[unit] != 0;
        } else if (base + pos < subject.lookEnd) {
            isMember = contains(step, subject.encoding.at(subject.text, base + pos, subject.lookEnd));
        } else {
            subject.hitEnd = true;
            subject.requireEnd |= step.flag;
            isMember = false;
        }
        return isMember != step.flag ? pos : FAIL;
    }

    /** The window only begins at an attempt if nothing can be seen before it. */
    final int peekBack(Step step, int pos) {
        boolean isMember;
        if (pos == 0) {
            isMember = false;
        } else if (chars[pos - 1] < ASCII) {
            isMember = step.members[chars[pos - 1]] != 0;
        } else {
            isMember = !splits(pos, subject.lookStart)
                    && contains(step, subject.encoding.before(subject.text, base + pos, subject.lookStart));
        }
        return isMember != step.flag ? pos : FAIL;
    }

    final int boundary(Step step, int pos) {
        Boundary boundary = (Boundary) step.operand;
        int before = pos == 0 ? ' ' : chars[pos - 1];
        int after = unitAt(pos);
        if (base + pos >= subject.lookEnd) {
            subject.dependOnEnd(true);
            after = ' ';
        }
        boolean holds = (before | after) < ASCII
                ? boundary.sides().holds(isWord(before), isWord(after))
                : subject.atBoundary(boundary, base + pos);
        return holds ? pos : FAIL;
    }

    /** Every rule for {@code \b} agrees on ASCII. */
    private static boolean isWord(int ascii) {
        return ((ascii < 64 ? WORD_BELOW_64 : WORD_BELOW_128) >>> ascii & 1) != 0;
    }

    final int atStart(Step step, int pos) {
        int start = Bounds.start(subject.from, subject.bounds, Bounds.openingForAnchors(step.min != 0));
        return base + pos == start ? pos : FAIL;
    }

    final int anchor(Step step, int pos) {
        return subject.passes((Anchor) step.operand, base + pos, step.min != 0, step.max != 0) ? pos : FAIL;
    }

    final int copyOf(BackReference reference, int groupStart, int groupEnd, int pos) {
        int result = subject.endOfCopy(reference, base + groupStart, base + groupEnd, base + pos, limit);
        workspace.fuel -= (result < 0 ? ~result : result) - base - pos;
        return result < 0 ? FAIL : reach(result);
    }

    final int cluster(int pos) {
        if (base + pos >= limit) {
            return failAtEnd();
        }
        int after = reach(GraphemeCluster.end(subject.text, base + pos, limit, LONGEST + 1));
        workspace.fuel -= after - pos;
        return after;
    }
}
