package dev.regop.search.breaks;

/**
 * Where UAX 14, whose rules the comments cite, lets a line end. As in Perl, numbers follow its Example 7 in place of
 * LB25.
 */
final class LineBreaks extends Breaks<LineKind> {
    private static final Kinds<LineKind> KINDS =
            new Kinds<>(BreakTables.LINE, LineKind.EDGE, LineKind.MARKS, LineKind.BARE);

    LineBreaks(CharSequence text, int start, int end) {
        super(KINDS, text, start, end);
    }

    @Override
    boolean breaksAtStart() {
        return false; // LB2
    }

    @Override
    boolean breaksInside(int pos) {
        LineKind before = kindBefore(pos);
        LineKind after = kindAt(pos);
        if (LineKind.LINE_ENDS.contains(before)) {
            return !(before == LineKind.CR && after == LineKind.LF); // LB4, LB5
        }
        if (!takesMarks(after) || before == LineKind.ZWJ || (isMark(after) && takesMarks(before))) {
            return false; // LB6, LB7, LB8a, LB9
        }
        int spacesStart = pos;
        while (kindBefore(spacesStart) == LineKind.SP) {
            spacesStart--;
        }
        int unit = previous(spacesStart);
        LineKind left = unitAt(unit);
        LineKind right = unitAt(pos);
        if (left == LineKind.ZW) {
            return true; // LB8
        }
        // LB18
        return !left.joinsAcrossSpaces(right) && (before == LineKind.SP || !joinsUnits(unit, pos, left, right));
    }

    /** A mark with nothing to attach to is a letter (LB10). */
    private LineKind unitAt(int pos) {
        LineKind kind = kindAt(pos);
        return isMark(kind) ? LineKind.AL : kind;
    }

    private boolean joinsUnits(int unit, int pos, LineKind left, LineKind right) {
        boolean afterHyphen = left == LineKind.BA || left == LineKind.HY;
        if (left == LineKind.WJ || left == LineKind.GL || (right == LineKind.GL && !afterHyphen)) {
            return true; // LB11, LB12, LB12a
        }
        if (left == LineKind.QU || right == LineKind.QU) {
            return true; // LB19
        }
        if (left == LineKind.CB || right == LineKind.CB) {
            return false; // LB20
        }
        return right == LineKind.BA // LB21
                || right == LineKind.HY
                || right == LineKind.NS
                || left == LineKind.BB
                || (afterHyphen && kindAt(previous(unit)) == LineKind.HL) // LB21a
                || right == LineKind.IN // LB22
                || left.joinsInWord(right)
                || joinsInNumber(unit, pos, left, right)
                || (right == LineKind.RI && isInsideFlag(pos, LineKind.RI)); // LB30a
    }

    /** {@code (PR|PO)? (OP|HY)? NU (NU|SY|IS)* (CL|CP)? (PR|PO)?} stays together. */
    private boolean joinsInNumber(int unit, int pos, LineKind left, LineKind right) {
        if (LineKind.AFFIXES.contains(left)) {
            return right == LineKind.NU || (LineKind.OPENERS.contains(right) && kindAt(next(pos)) == LineKind.NU);
        }
        if (right == LineKind.NU) {
            return left == LineKind.HY || endsNumber(unit);
        }
        return LineKind.AFFIXES.contains(right) && endsNumber(LineKind.CLOSERS.contains(left) ? previous(unit) : unit);
    }

    private boolean endsNumber(int unit) {
        return kindAt(skipBack(unit, LineKind.SEPARATORS)) == LineKind.NU;
    }
}
