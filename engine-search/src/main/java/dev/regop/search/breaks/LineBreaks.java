package dev.regop.search.breaks;

import static dev.regop.search.breaks.LineKind.AL;
import static dev.regop.search.breaks.LineKind.B2;
import static dev.regop.search.breaks.LineKind.BA;
import static dev.regop.search.breaks.LineKind.BB;
import static dev.regop.search.breaks.LineKind.BK;
import static dev.regop.search.breaks.LineKind.CB;
import static dev.regop.search.breaks.LineKind.CL;
import static dev.regop.search.breaks.LineKind.CM;
import static dev.regop.search.breaks.LineKind.CP;
import static dev.regop.search.breaks.LineKind.CR;
import static dev.regop.search.breaks.LineKind.EB;
import static dev.regop.search.breaks.LineKind.EDGE;
import static dev.regop.search.breaks.LineKind.EM;
import static dev.regop.search.breaks.LineKind.EX;
import static dev.regop.search.breaks.LineKind.GL;
import static dev.regop.search.breaks.LineKind.H2;
import static dev.regop.search.breaks.LineKind.H3;
import static dev.regop.search.breaks.LineKind.HL;
import static dev.regop.search.breaks.LineKind.HY;
import static dev.regop.search.breaks.LineKind.ID;
import static dev.regop.search.breaks.LineKind.IN;
import static dev.regop.search.breaks.LineKind.IS;
import static dev.regop.search.breaks.LineKind.JL;
import static dev.regop.search.breaks.LineKind.JT;
import static dev.regop.search.breaks.LineKind.JV;
import static dev.regop.search.breaks.LineKind.LF;
import static dev.regop.search.breaks.LineKind.NL;
import static dev.regop.search.breaks.LineKind.NS;
import static dev.regop.search.breaks.LineKind.NU;
import static dev.regop.search.breaks.LineKind.OP;
import static dev.regop.search.breaks.LineKind.PO;
import static dev.regop.search.breaks.LineKind.PR;
import static dev.regop.search.breaks.LineKind.QU;
import static dev.regop.search.breaks.LineKind.RESERVED_EMOJI;
import static dev.regop.search.breaks.LineKind.RI;
import static dev.regop.search.breaks.LineKind.SP;
import static dev.regop.search.breaks.LineKind.SY;
import static dev.regop.search.breaks.LineKind.WIDE_OP;
import static dev.regop.search.breaks.LineKind.WJ;
import static dev.regop.search.breaks.LineKind.ZW;
import static dev.regop.search.breaks.LineKind.ZWJ;

import java.util.EnumSet;
import java.util.Set;

/**
 * Where UAX 14, whose rules the comments cite, lets a line end. As in Perl, numbers follow its Example 7 in place of
 * LB25.
 */
final class LineBreaks extends Breaks<LineKind> {
    private static final Kinds<LineKind> KINDS = new Kinds<>(LineKind.class, BreakTables.LINE);

    private static final Set<LineKind> LINE_ENDS = EnumSet.of(BK, CR, LF, NL);
    private static final Set<LineKind> NEVER_FIRST = EnumSet.of(WJ, CL, CP, EX, IS, SY);
    private static final Set<LineKind> OPENERS = EnumSet.of(OP, WIDE_OP);
    private static final Set<LineKind> CLOSERS = EnumSet.of(CL, CP);
    private static final Set<LineKind> LETTERS = EnumSet.of(AL, HL);
    private static final Set<LineKind> AFFIXES = EnumSet.of(PR, PO);
    private static final Set<LineKind> SEPARATORS = EnumSet.of(SY, IS);
    private static final Set<LineKind> HANGUL = EnumSet.of(JL, JV, JT, H2, H3);
    private static final Set<LineKind> IDEOGRAPHS = EnumSet.of(ID, EB, EM, RESERVED_EMOJI);

    LineBreaks(CharSequence text, int start, int end) {
        super(KINDS, EDGE, text, start, end);
    }

    @Override
    boolean breaksAtStart() {
        return false; // LB2
    }

    @Override
    boolean isMark(LineKind kind) {
        return kind == CM || kind == ZWJ;
    }

    @Override
    boolean takesMarks(LineKind kind) {
        return !LINE_ENDS.contains(kind) && kind != SP && kind != ZW;
    }

    @Override
    boolean breaksInside(int pos) {
        LineKind before = kindBefore(pos);
        LineKind after = kindAt(pos);
        if (LINE_ENDS.contains(before)) {
            return !(before == CR && after == LF); // LB4, LB5
        }
        if (!takesMarks(after) || before == ZWJ || (isMark(after) && takesMarks(before))) {
            return false; // LB6, LB7, LB8a, LB9
        }
        int spacesStart = pos;
        while (kindBefore(spacesStart) == SP) {
            spacesStart--;
        }
        int unit = previous(spacesStart);
        LineKind left = unitAt(unit);
        LineKind right = unitAt(pos);
        if (left == ZW) {
            return true; // LB8
        }
        return !joinsAcrossSpaces(left, right) && (before == SP || !joinsUnits(unit, pos, left, right)); // LB18
    }

    /** A mark with nothing to attach to is a letter (LB10). */
    private LineKind unitAt(int pos) {
        LineKind kind = kindAt(pos);
        return isMark(kind) ? AL : kind;
    }

    private static boolean joinsAcrossSpaces(LineKind left, LineKind right) {
        return NEVER_FIRST.contains(right) // LB11, LB13
                || OPENERS.contains(left) // LB14
                || (left == QU && OPENERS.contains(right)) // LB15
                || (CLOSERS.contains(left) && right == NS) // LB16
                || (left == B2 && right == B2); // LB17
    }

    private boolean joinsUnits(int unit, int pos, LineKind left, LineKind right) {
        boolean afterHyphen = left == BA || left == HY;
        if (left == WJ || left == GL || (right == GL && !afterHyphen) || left == QU || right == QU) {
            return true; // LB11, LB12, LB12a, LB19
        }
        if (left == CB || right == CB) {
            return false; // LB20
        }
        return right == BA // LB21
                || right == HY
                || right == NS
                || left == BB
                || (afterHyphen && kindAt(previous(unit)) == HL) // LB21a
                || right == IN // LB22
                || joinsInWord(left, right)
                || joinsInNumber(unit, pos, left, right)
                || (right == RI && isInsideFlag(pos, RI)); // LB30a
    }

    /** LB21b, LB23 to LB24, LB26 to LB30, and LB30b. */
    private static boolean joinsInWord(LineKind left, LineKind right) {
        boolean letter = LETTERS.contains(right);
        return switch (left) {
            case AL, HL -> letter || right == NU || right == OP || AFFIXES.contains(right);
            case NU -> letter || right == OP;
            case CP -> letter || right == NU;
            case IS, PO -> letter;
            case SY -> right == HL;
            case PR -> letter || IDEOGRAPHS.contains(right) || HANGUL.contains(right);
            case ID, EM -> right == PO;
            case EB, RESERVED_EMOJI -> right == PO || right == EM;
            case JL -> right == PO || (HANGUL.contains(right) && right != JT);
            case JV, H2 -> right == PO || right == JV || right == JT;
            case JT, H3 -> right == PO || right == JT;
            default -> false;
        };
    }

    /** {@code (PR|PO)? (OP|HY)? NU (NU|SY|IS)* (CL|CP)? (PR|PO)?} stays together. */
    private boolean joinsInNumber(int unit, int pos, LineKind left, LineKind right) {
        if (AFFIXES.contains(left)) {
            return right == NU || (OPENERS.contains(right) && kindAt(next(pos)) == NU);
        }
        if (right == NU) {
            return left == HY || endsNumber(unit);
        }
        return AFFIXES.contains(right) && endsNumber(CLOSERS.contains(left) ? previous(unit) : unit);
    }

    private boolean endsNumber(int unit) {
        return kindAt(skipBack(unit, SEPARATORS)) == NU;
    }
}
