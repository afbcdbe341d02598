package dev.regop.ir.fused;

import dev.regop.ir.text.CodePointSet;

/**
 * One instruction of a {@link FusedProgram}. Only the {@link Fuser} writes to it, before the program is shared.
 *
 * <p>Each step has a <em>guard</em>: the units before which the match can go on from it. A choice that its guard rules
 * out is never tried, and so needs no frame. In {@code (?:ab|cd)*e} the loop goes round before "a" or "c" and ends before
 * "e", and nothing is ever pushed. A guard may admit too much. It says nothing about the end of the input, where every
 * step is tried, so it hides nothing from {@code hitEnd()}.
 */
@SuppressWarnings("NullAway.Init") // Each kind of step has the operands that it reads, and no others.
public final class Step {
    // Not an enum: a switch on one costs two more loads for each step, and two more classes at start-up.

    /** The match is complete. */
    public static final int MATCH = 0;
    /** The ASCII unit {@link #min}. */
    public static final int UNIT = 1;
    /** The {@link #units}. */
    public static final int TEXT = 2;
    /** One member of the set. */
    public static final int SET = 3;
    /** From {@link #min} to {@link #max} members, which are given back one by one. */
    public static final int RUN = 4;
    /** The same, where giving back is forbidden or cannot help. */
    public static final int POSSESSIVE_RUN = 5;
    /** The same, as few as will do. */
    public static final int LAZY_RUN = 6;
    /** Goes to {@link #next}, and on failure to {@link #other}. */
    public static final int SPLIT = 7;
    /** Jumps to the first of a row of splits that the unit {@link #min} ahead does not rule out; or at the end, to {@link #other}. */
    public static final int SWITCH = 8;
    /** Notes the position in a register that every match writes last, so that no old value is needed. */
    public static final int SAVE = 9;
    /** Notes the position until this step is backtracked over. */
    public static final int TRY_SAVE = 10;
    /** Holds at the end of the region. */
    public static final int AT_END = 11;
    /** {@code \b} and its like. */
    public static final int BOUNDARY = 12;
    /** A lookahead for one member of the set. */
    public static final int PEEK = 13;
    /** A lookbehind for one member of the set. */
    public static final int PEEK_BACK = 14;
    /** Notes the height of the stack in a register, and the position in the next. */
    public static final int MARK = 15;
    /** Drops the choices since the mark. */
    public static final int CUT = 16;
    /** The same, and goes back to the mark's position. */
    public static final int CUT_AND_RETURN = 17;
    /** Starts a loop whose body is {@link #other}. A register has its count, and the next where its iteration began. */
    public static final int LOOP = 18;
    /** Ends an iteration of the loop {@link #other}. */
    public static final int END_ITERATION = 19;
    /** {@code \A}. */
    public static final int AT_START = 20;
    /** Any other anchor. */
    public static final int ANCHOR = 21;
    /** Undoes all since the mark, and fails: the body of a negative lookaround has matched. */
    public static final int REFUTE = 22;
    /** Goes back by {@link #min} units, and on failure by one more each time, up to {@link #max}. */
    public static final int GO_BACK = 23;
    /** Holds at the mark's position. */
    public static final int AT_MARK = 24;
    /** Lets what follows read as far as a lookahead can see, or only to the end of the region again. */
    public static final int SET_LIMIT = 25;
    /** Copies register {@link #min} to another, until this step is backtracked over. */
    public static final int COPY = 26;
    /** Clears the registers from {@link #min} to before {@link #max}, likewise. */
    public static final int CLEAR = 27;
    /** A back-reference. */
    public static final int REFERENCE = 28;
    /** A table of words, or a class under CANON_EQ. */
    public static final int LOOKUP = 29;
    /** {@code \X}. */
    public static final int CLUSTER = 30;

    /** Stands where nothing is known of the text. Every guard admits it. */
    public static final char UNKNOWN = '\uFFFF';

    /** The units below this are told apart by tables and guards. */
    public static final int ASCII = 128;

    public int op;
    public Step next;
    public Step other;

    /** The guard: a bit for each ASCII unit, and one answer for all the others. */
    long below64;

    long below128;
    boolean beyondAscii;

    /** Whether a loop leads back here. */
    boolean isReentered;

    /**
     * A peek is negated, or a mark begins a negative lookahead; a loop is lazy; a failed attempt may skip what a run has
     * covered; a cut has groups to keep; a limit is the wider one.
     */
    public boolean flag;

    /** Of a loop: an iteration can be empty. */
    public boolean mayBeEmpty;

    /** The ASCII members of the set, as 1 or 0. */
    public byte[] members;

    public char[] units;

    /** The set, the node, the lookup or the table of steps that the rarer paths need. */
    public Object operand;

    public int min;
    public int max;
    public int register;

    /** What a frame calls this step, if it can leave one. */
    public int number;

    Step(int op) {
        this.op = op;
    }

    /** A step that consumes nothing and fails nowhere but where {@code next} would. */
    Step(int op, Step next) {
        this.op = op;
        this.next = next;
        admit(next);
    }

    public boolean admits(int unit) {
        long low = below64;
        long high = below128;
        return unit < ASCII ? ((unit < 64 ? low : high) >>> unit & 1) != 0 : beyondAscii || unit == UNKNOWN;
    }

    Step admit(Step more) {
        below64 |= more.below64;
        below128 |= more.below128;
        beyondAscii |= more.beyondAscii;
        return this;
    }

    Step admit(CodePointSet set) {
        below64 |= set.below64();
        below128 |= set.below128();
        beyondAscii |= !set.isAscii();
        return this;
    }

    Step admit(char unit) {
        below64 |= unit < 64 ? 1L << unit : 0;
        below128 |= unit >= 64 && unit < ASCII ? 1L << unit : 0;
        beyondAscii |= unit >= ASCII;
        return this;
    }

    Step admitAll() {
        below64 = -1;
        below128 = -1;
        beyondAscii = true;
        return this;
    }

    boolean admitsAnyOf(CodePointSet set) {
        return ((below64 & set.below64()) | (below128 & set.below128())) != 0 || (beyondAscii && !set.isAscii());
    }
}
