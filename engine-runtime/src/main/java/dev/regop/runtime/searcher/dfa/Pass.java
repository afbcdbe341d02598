package dev.regop.runtime.searcher.dfa;

import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.Input;
import dev.regop.ir.text.WordRule;
import dev.regop.runtime.searcher.nfa.LookSet;
import dev.regop.search.Starts;
import dev.regop.search.Subject;
import dev.regop.search.scratch.GaveUp;
import dev.regop.search.scratch.Workspace;

/** Runs the DFA over the text in one direction. A run gives the last position at which it was in a matching state, or -1. */
final class Pass {
    /** Units between two reports of the work done. */
    private static final int STRETCH = 4096;

    /** A cache that fills up this often, with so little use of each state, is slower than the interpreter. */
    private static final int MOST_CLEARS = 3;

    private static final int FEWEST_UNITS_PER_STATE = 10;

    // The kinds of ASCII units, as far as assertions can tell. Others are TELLING too.
    private static final byte IN_WORD = 1;
    private static final byte TELLING = 4;
    private static final byte[] KINDS = kinds();

    private final StateCache cache;
    private final Alphabet alphabet;
    private final LookSet looks;
    private final Input input;

    /** The column of the answers between two units that are not telling, by their kinds. Empty if there is no such rule. */
    private final int[] answerColumns;

    private int state;
    private int lastMatch;

    // Over all searches, so that short ones notice an overflowing cache too.
    private long movesBuilt;
    private long unitsRead;

    Pass(StateCache cache, Alphabet alphabet, LookSet looks, Input input) {
        this.cache = cache;
        this.alphabet = alphabet;
        this.looks = looks;
        this.input = input;
        answerColumns = new int[looks.areLocal() ? TELLING : 0];
        for (int kinds = 0; kinds < answerColumns.length; kinds++) {
            answerColumns[kinds] = alphabet.size() + looks.answersWithinLine(kinds > IN_WORD, (kinds & IN_WORD) != 0);
        }
    }

    private static byte[] kinds() {
        byte[] kinds = new byte[128];
        for (int unit = 0; unit < kinds.length; unit++) {
            kinds[unit] = Anchor.TERMINATORS.contains(unit) ? TELLING : WordRule.ASCII.isWord(unit) ? IN_WORD : 0;
        }
        return kinds;
    }

    long bytes() {
        return cache.bytes();
    }

    private void begin() {
        lastMatch = -1;
        state = cache.start();
    }

    int forwards(Subject subject, int from, Starts candidates, Workspace workspace) {
        begin();
        int to = subject.to;
        int pos = from;
        while (true) {
            if (state < 0 && (state & StateCache.STARTS) != 0 && pos > from && lastMatch < 0) {
                pos = candidates.next(pos);
            }
            if (pos < 0 || !settle(subject, pos, workspace) || pos == to) {
                return lastMatch;
            }
            int reached = glide(subject.text, pos, pos + Math.min(STRETCH, to - pos));
            workspace.spend(1 + reached - pos, reached);
            unitsRead += reached - pos;
            if (reached > pos) {
                pos = reached;
                continue;
            }
            int codePoint = subject.encoding.at(subject.text, pos, to);
            pos += subject.encoding.width(codePoint);
            move(codePoint, workspace);
        }
    }

    /** The hot loop: makes the moves that are in the table already, up to the first state that needs a second look. */
    private int glide(CharSequence text, int from, int to) {
        char[] classes = alphabet.direct;
        int[] table = cache.table;
        int direct = Math.min(classes.length, input.encoding().directUnits());
        int current = state;
        int pos = from;
        while (pos < to) {
            int unit = input.unitAt(text, pos);
            int next = unit < direct ? table[(current & StateCache.OFFSET) + classes[unit]] : StateCache.UNKNOWN;
            if (next == StateCache.UNKNOWN) {
                break;
            }
            current = next;
            pos++;
            if ((current & ~StateCache.OFFSET) == (StateCache.TAGGED | StateCache.ASKS) && pos < to) {
                current = answered(table, current, unit, input.unitAt(text, pos));
            }
            if (current < 0) {
                if ((current & ~StateCache.OFFSET) != (StateCache.TAGGED | StateCache.MATCHES)) {
                    break;
                }
                lastMatch = pos;
            }
        }
        state = current;
        return pos;
    }

    /** The state after its assertions between two units, if they show the answers and the table has that move. */
    private int answered(int[] table, int asking, int before, int after) {
        int kinds = (before | after) < KINDS.length ? 2 * KINDS[before] + KINDS[after] : TELLING;
        int next = kinds < answerColumns.length
                ? table[(asking & StateCache.OFFSET) + answerColumns[kinds]]
                : StateCache.UNKNOWN;
        return next != StateCache.UNKNOWN ? next : asking;
    }

    int backwards(Subject subject, int end, int floor, Workspace workspace) {
        begin();
        for (int pos = end; settle(subject, pos, workspace) && pos > floor; ) {
            int codePoint = subject.encoding.before(subject.text, pos, floor);
            pos -= subject.encoding.width(codePoint);
            workspace.spend(1, end);
            move(codePoint, workspace);
        }
        return lastMatch;
    }

    /** Deals with the tags of the state, and tells whether it is still alive. */
    private boolean settle(Subject subject, int pos, Workspace workspace) {
        if ((state & StateCache.ASKS) != 0) {
            state = cache.answered(state, looks.answers(subject, pos), workspace);
        }
        if ((state & StateCache.MATCHES) != 0) {
            lastMatch = pos;
        }
        return (state & StateCache.DEAD) == 0;
    }

    /** Makes one move, or gives up if the DFA is no longer worth running. */
    private void move(int codePoint, Workspace workspace) {
        int column = codePoint < Alphabet.DIRECT ? alphabet.direct[codePoint] : alphabet.classOf(codePoint);
        int next = cache.table[(state & StateCache.OFFSET) + column];
        unitsRead++;
        if (next != StateCache.UNKNOWN) {
            state = next;
            return;
        }
        state = cache.build(state, column, workspace);
        movesBuilt++;
        if (cache.clears() >= MOST_CLEARS && unitsRead < FEWEST_UNITS_PER_STATE * movesBuilt) {
            throw workspace.giveUp(GaveUp.Reason.THRASHES);
        }
    }
}
