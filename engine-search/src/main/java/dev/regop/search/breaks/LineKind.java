package dev.regop.search.breaks;

import java.util.EnumSet;
import java.util.Set;

/**
 * The values of Line_Break under their short names in UAX 14, without those that its rule LB1 resolves, and the rules
 * that need no more than a pair of them.
 */
enum LineKind {
    EDGE,
    AL,
    B2,
    BA,
    BB,
    BK,
    CB,
    CL,
    CM,
    CP,
    CR,
    EB,
    EM,
    EX,
    GL,
    H2,
    H3,
    HL,
    HY,
    ID,
    IN,
    IS,
    JL,
    JT,
    JV,
    LF,
    NL,
    NS,
    NU,
    OP,
    PO,
    PR,
    QU,
    RI,
    SP,
    SY,
    WJ,
    ZW,
    ZWJ,
    /** An OP that is East Asian, before which a line may end even after a letter. */
    WIDE_OP,
    /** An ID that is set aside for emoji to come. */
    RESERVED_EMOJI;

    static final Set<LineKind> MARKS = EnumSet.of(CM, ZWJ);
    static final Set<LineKind> BARE = EnumSet.of(BK, CR, LF, NL, SP, ZW);
    static final Set<LineKind> LINE_ENDS = EnumSet.of(BK, CR, LF, NL);
    static final Set<LineKind> OPENERS = EnumSet.of(OP, WIDE_OP);
    static final Set<LineKind> CLOSERS = EnumSet.of(CL, CP);
    static final Set<LineKind> AFFIXES = EnumSet.of(PR, PO);
    static final Set<LineKind> SEPARATORS = EnumSet.of(SY, IS);
    private static final Set<LineKind> NEVER_FIRST = EnumSet.of(WJ, CL, CP, EX, IS, SY);
    private static final Set<LineKind> LETTERS = EnumSet.of(AL, HL);
    private static final Set<LineKind> HANGUL = EnumSet.of(JL, JV, JT, H2, H3);
    private static final Set<LineKind> IDEOGRAPHS = EnumSet.of(ID, EB, EM, RESERVED_EMOJI);

    boolean joinsAcrossSpaces(LineKind right) {
        return NEVER_FIRST.contains(right) // LB11, LB13
                || OPENERS.contains(this) // LB14
                || (this == QU && OPENERS.contains(right)) // LB15
                || (CLOSERS.contains(this) && right == NS) // LB16
                || (this == B2 && right == B2); // LB17
    }

    /** LB21b, LB23 to LB24, LB26 to LB30, and LB30b. */
    boolean joinsInWord(LineKind right) {
        boolean letter = LETTERS.contains(right);
        return switch (this) {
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
}
