package dev.regop.runtime.searcher.dfa;

import dev.regop.ir.text.Encoding;
import dev.regop.ir.text.Input;
import dev.regop.search.Starts;
import dev.regop.search.Subject;
import dev.regop.search.scratch.Workspace;

/** Runs the DFA over the text in one direction. A run gives the last position at which it was in a matching state, or -1. */
final class Pass {
    static final int GAVE_UP = -2;

    /** Units between two reports of the work done. */
    private static final int STRETCH = 4096;

    /** A cache that fills up this often, with so little use of each state, is slower than the interpreter. */
    static final int MOST_CLEARS = 3;

    private static final int FEWEST_UNITS_PER_STATE = 10;

    private static final int ASCII_END = 0x80;

    private final StateCache cache;
    private final Alphabet alphabet;
    private final LookSet tests;
    private final Subject subject;
    private final Input input;
    private int clearsBefore;
    private int state;
    private int lastMatch;
    private long movesBuilt;

    Pass(StateCache cache, Alphabet alphabet, LookSet tests, Subject subject, Input input) {
        this.cache = cache;
        this.alphabet = alphabet;
        this.tests = tests;
        this.subject = subject;
        this.input = input;
    }

    int clears() {
        return cache.clears();
    }

    private void begin() {
        lastMatch = -1;
        movesBuilt = 0;
        clearsBefore = cache.clears();
        state = cache.start();
    }

    int forwards(int from, Starts candidates, Workspace workspace) {
        begin();
        int to = subject.to;
        int pos = from;
        while (true) {
            if (state < 0 && (state & StateCache.STARTS) != 0 && pos > from && lastMatch < 0) {
                pos = candidates.next(pos);
            }
            if (pos < 0 || !settle(pos, workspace) || pos == to) {
                return lastMatch;
            }
            int reached = glide(pos, pos + Math.min(STRETCH, to - pos));
            workspace.spend(1 + reached - pos, reached);
            if (reached > pos) {
                pos = reached;
                continue;
            }
            int codePoint = subject.encoding.at(subject.text, pos, to);
            pos += subject.encoding.width(codePoint);
            if (!move(codePoint, pos - from, workspace)) {
                return GAVE_UP;
            }
        }
    }

    /** The hot loop: makes the moves that are in the table already, up to the first state that needs a second look. */
    private int glide(int from, int to) {
        CharSequence text = subject.text;
        char[] classes = alphabet.direct;
        int[] table = cache.table;
        int direct = subject.encoding == Encoding.UTF_16 ? classes.length : ASCII_END;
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
            if (next < 0) {
                if ((next & ~StateCache.OFFSET) != (StateCache.TAGGED | StateCache.MATCHES)) {
                    break;
                }
                lastMatch = pos;
            }
        }
        state = current;
        return pos;
    }

    int backwards(int end, int floor, Workspace workspace) {
        begin();
        for (int pos = end; settle(pos, workspace) && pos > floor; ) {
            int codePoint = subject.encoding.before(subject.text, pos, floor);
            pos -= subject.encoding.width(codePoint);
            workspace.spend(1, end);
            if (!move(codePoint, end - pos, workspace)) {
                return GAVE_UP;
            }
        }
        return lastMatch;
    }

    /** Deals with the tags of the state, and tells whether it is still alive. */
    private boolean settle(int pos, Workspace workspace) {
        if ((state & StateCache.ASKS) != 0) {
            state = cache.answered(state, tests.answers(subject, pos), workspace);
        }
        if ((state & StateCache.MATCHES) != 0) {
            lastMatch = pos;
        }
        return (state & StateCache.DEAD) == 0;
    }

    /** Makes one move, and tells whether the DFA is still worth running. */
    private boolean move(int codePoint, int unitsRead, Workspace workspace) {
        int column = codePoint < Alphabet.DIRECT ? alphabet.direct[codePoint] : alphabet.classOf(codePoint);
        int next = cache.table[(state & StateCache.OFFSET) + column];
        if (next != StateCache.UNKNOWN) {
            state = next;
            return true;
        }
        state = cache.build(state, column, workspace);
        movesBuilt++;
        return cache.clears() - clearsBefore < MOST_CLEARS || unitsRead >= FEWEST_UNITS_PER_STATE * movesBuilt;
    }
}
