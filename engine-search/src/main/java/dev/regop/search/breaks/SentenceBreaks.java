package dev.regop.search.breaks;

import java.util.EnumSet;
import java.util.Set;

/** The sentence boundaries of UAX 29, whose rules the comments cite. */
final class SentenceBreaks extends Breaks<SentenceBreaks.Kind> {
    /** The values of Sentence_Break. */
    enum Kind {
        EDGE,
        OTHER,
        CR,
        LF,
        SEP,
        SP,
        EXTEND,
        FORMAT,
        LOWER,
        UPPER,
        OLETTER,
        NUMERIC,
        ATERM,
        STERM,
        SCONTINUE,
        CLOSE
    }

    private static final Set<Kind> MARKS = EnumSet.of(Kind.EXTEND, Kind.FORMAT);
    private static final Set<Kind> PARAGRAPH_ENDS = EnumSet.of(Kind.CR, Kind.LF, Kind.SEP);
    private static final Kinds<Kind> KINDS = new Kinds<>(BreakTables.SENTENCE, Kind.EDGE, MARKS, PARAGRAPH_ENDS);
    private static final Set<Kind> NEVER_FIRST = EnumSet.of(Kind.ATERM, Kind.STERM, Kind.SCONTINUE);
    private static final Set<Kind> SPACES = EnumSet.of(Kind.SP);
    private static final Set<Kind> CLOSERS = EnumSet.of(Kind.CLOSE);

    /** What may lie between a full stop and the letter that shows whether the sentence goes on. */
    private static final Set<Kind> UNDECIDED =
            EnumSet.of(Kind.OTHER, Kind.SP, Kind.EXTEND, Kind.FORMAT, Kind.NUMERIC, Kind.SCONTINUE, Kind.CLOSE);

    SentenceBreaks(CharSequence text, int start, int end) {
        super(KINDS, text, start, end);
    }

    @Override
    boolean breaksInside(int pos) {
        Kind before = kindBefore(pos);
        Kind right = kindAt(pos);
        if (PARAGRAPH_ENDS.contains(before)) {
            return !(before == Kind.CR && right == Kind.LF); // SB3, SB4
        }
        if (isMark(right) || NEVER_FIRST.contains(right) || PARAGRAPH_ENDS.contains(right)) {
            return false; // SB5, SB8a, SB9, SB10
        }
        int unit = previous(pos);
        if (right == Kind.SP || (right == Kind.CLOSE && kindAt(unit) != Kind.SP)) {
            return false; // SB9, SB10
        }
        int terminator = skipBack(skipBack(unit, SPACES), CLOSERS);
        if (kindAt(terminator) != Kind.ATERM) {
            return kindAt(terminator) == Kind.STERM; // SB11, SB998
        }
        return !(terminator == unit && isInsideWord(unit, right)) && !leadsToLowerCase(pos);
    }

    /** "3.14" (SB6) and "U.S" (SB7). */
    private boolean isInsideWord(int fullStop, Kind right) {
        Kind left = kindAt(previous(fullStop));
        return right == Kind.NUMERIC || (right == Kind.UPPER && (left == Kind.UPPER || left == Kind.LOWER));
    }

    /** "etc. (and so on)" (SB8). */
    private boolean leadsToLowerCase(int pos) {
        int unit = pos;
        while (UNDECIDED.contains(kindAt(unit))) {
            unit = next(unit);
        }
        return kindAt(unit) == Kind.LOWER;
    }
}
