package dev.regop.search.breaks;

import dev.regop.ir.text.GraphemeClass;
import java.util.EnumSet;
import java.util.Set;

/** The word boundaries of UAX 29, whose rules the comments cite. As in Perl, a run of white space is not broken up. */
final class WordBreaks extends Breaks<WordBreaks.Kind> {
    /** The values of Word_Break, with all horizontal white space as WSEGSPACE. */
    enum Kind {
        EDGE,
        OTHER,
        CR,
        LF,
        NEWLINE,
        WSEGSPACE,
        EXTEND,
        FORMAT,
        ZWJ,
        ALETTER,
        HEBREW_LETTER,
        KATAKANA,
        NUMERIC,
        EXTENDNUMLET,
        MIDLETTER,
        MIDNUM,
        MIDNUMLET,
        SINGLE_QUOTE,
        DOUBLE_QUOTE,
        REGIONAL_INDICATOR;

        boolean isSpace() {
            return this == WSEGSPACE || this == CR || this == LF || this == NEWLINE;
        }

        boolean isLetter() {
            return this == ALETTER || this == HEBREW_LETTER;
        }

        boolean isAlphanumeric() {
            return isLetter() || this == NUMERIC;
        }

        boolean isInWord() {
            return isAlphanumeric() || this == KATAKANA || this == EXTENDNUMLET;
        }

        /** Whether this stays in a word between the two, as in "can't" and "3.14" (WB6, WB7, WB7b, WB7c, WB11, WB12). */
        boolean links(Kind left, Kind right) {
            boolean letters = left.isLetter() && right.isLetter();
            boolean digits = left == NUMERIC && right == NUMERIC;
            return switch (this) {
                case MIDLETTER -> letters;
                case MIDNUM -> digits;
                case MIDNUMLET, SINGLE_QUOTE -> letters || digits;
                case DOUBLE_QUOTE -> left == HEBREW_LETTER && right == HEBREW_LETTER;
                default -> false;
            };
        }
    }

    private static final Set<Kind> MARKS = EnumSet.of(Kind.EXTEND, Kind.FORMAT, Kind.ZWJ);
    private static final Set<Kind> LINE_ENDS = EnumSet.of(Kind.CR, Kind.LF, Kind.NEWLINE);
    private static final Kinds<Kind> KINDS = new Kinds<>(BreakTables.WORD, Kind.EDGE, MARKS, LINE_ENDS);

    WordBreaks(CharSequence text, int start, int end) {
        super(KINDS, text, start, end);
    }

    @Override
    boolean breaksInside(int pos) {
        Kind before = kindBefore(pos);
        Kind after = kindAt(pos);
        if (before.isSpace() && after.isSpace()) {
            // A space that carries a mark leaves a run of spaces.
            return before == Kind.WSEGSPACE && after == Kind.WSEGSPACE && isMark(kindAt(pos + 1));
        }
        if (LINE_ENDS.contains(before) || LINE_ENDS.contains(after)) {
            return true; // WB3a, WB3b
        }
        if (before == Kind.ZWJ && GraphemeClass.of(encoding.at(text, pos, end)) == GraphemeClass.PICTOGRAPHIC) {
            return false; // WB3c
        }
        return !isMark(after) && !joinsUnits(pos, after); // WB4
    }

    private boolean joinsUnits(int pos, Kind right) {
        int unit = previous(pos);
        Kind left = kindAt(unit);
        if (left.isInWord() && right.isInWord()) {
            // WB5, WB8 to WB10, WB13 to WB13b
            return left == Kind.EXTENDNUMLET
                    || right == Kind.EXTENDNUMLET
                    || left.isAlphanumeric() == right.isAlphanumeric();
        }
        if (left.isAlphanumeric()) {
            return (left == Kind.HEBREW_LETTER && right == Kind.SINGLE_QUOTE) // WB7a
                    || right.links(left, kindAt(next(pos)));
        }
        if (right.isAlphanumeric()) {
            return left.links(kindAt(previous(unit)), right);
        }
        return right == Kind.REGIONAL_INDICATOR && isInsideFlag(pos, right); // WB15, WB16
    }
}
