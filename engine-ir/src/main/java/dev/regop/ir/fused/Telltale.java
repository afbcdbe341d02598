package dev.regop.ir.fused;

import dev.regop.ir.Mode;

/**
 * One char of a pattern's literal start, at which some string has differed from it. Others mostly differ there too. A loop
 * over thousands of rules waits on memory, and this fits in an {@code int}, so a rule is refused without reaching its plan.
 */
public final class Telltale {
    /** Refuses nothing. */
    public static final int NONE = 0;

    /** Set on both sides, so that one test serves for a letter in any case. */
    private static final int CASE_BIT = 0x20;

    private static final int OFFSET_SHIFT = Character.SIZE;
    private static final int FARTHEST = 0xFF;

    private Telltale() {}

    /** Whether a search finds nothing. A negative telltale is that of an anchored pattern, and holds in every mode. */
    public static boolean refuses(int telltale, Mode mode, CharSequence text, int start, int to) {
        return telltale != NONE
                && (telltale < 0 || mode != Mode.FIND)
                && text instanceof String string
                && differs(telltale, string, start, to);
    }

    private static boolean differs(int telltale, String text, int start, int to) {
        int offset = telltale >> OFFSET_SHIFT & FARTHEST;
        return offset >= to - start || (text.charAt(start + offset) | CASE_BIT) != (char) telltale;
    }

    /** The first place at which a text differs from the start of a program, or {@link #NONE}. */
    public static int of(FusedProgram program, String text, int start, int to) {
        int offset = 0;
        for (Step step = program.entry(); ; step = step.next) {
            if (Fuser.isPassedOver(step.op)) {
                continue;
            }
            int length = step.op == Step.TEXT ? step.units.length : 1;
            for (int i = 0; i < length; i++, offset++) {
                int unit = step.op == Step.TEXT ? step.units[i] : onlyLetter(step);
                if (unit < 0 || offset > FARTHEST || offset >= to - start) {
                    return NONE;
                }
                int telltale =
                        (program.isAnchored() ? Integer.MIN_VALUE : 0) | offset << OFFSET_SHIFT | unit | CASE_BIT;
                if (differs(telltale, text, start, to)) {
                    return telltale;
                }
            }
        }
    }

    /** The unit that a step takes, in one case or both; or -1. */
    private static int onlyLetter(Step step) {
        if (step.op != Step.SET) {
            return step.op == Step.UNIT ? step.min : -1;
        }
        long folded = (step.below128 | step.below128 << CASE_BIT) >>> CASE_BIT << CASE_BIT;
        boolean isOne = step.below64 == 0 && !step.beyondAscii && Long.bitCount(folded) == 1;
        return isOne ? Long.SIZE + Long.numberOfTrailingZeros(folded) : -1;
    }
}
