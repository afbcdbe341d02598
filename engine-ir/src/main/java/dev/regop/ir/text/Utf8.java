package dev.regop.ir.text;

import java.util.ArrayList;
import java.util.List;

/**
 * Decodes UTF-8 in either direction. A byte that is not part of a well-formed sequence is a character of its own: the
 * unpaired surrogate U+DC00 plus the byte, which no well-formed sequence gives.
 */
final class Utf8 {
    static final int LONGEST = 4;

    private static final int MALFORMED = 0xDC00;
    private static final CodePointSet MALFORMED_BYTES = CodePointSet.range(MALFORMED + 0x80, MALFORMED + 0xFF);

    /** The first code point that takes each number of bytes, and one beyond the last. */
    private static final int[] FIRST_OF_WIDTH = {0, 0, 0x80, 0x800, 0x10000, 0x110000};

    private Utf8() {}

    static int at(CharSequence text, int index, int limit) {
        int lead = text.charAt(index);
        return lead < 0x80 ? lead : sequenceAt(lead, text, index, limit);
    }

    private static int sequenceAt(int lead, CharSequence text, int index, int limit) {
        int width = Integer.numberOfLeadingZeros(~lead << 24);
        if (width < 2 || width > Math.min(LONGEST, limit - index)) {
            return MALFORMED + lead;
        }
        int codePoint = lead & (0x7F >> width);
        for (int i = 1; i < width; i++) {
            int next = text.charAt(index + i);
            if (!continues(next)) {
                return MALFORMED + lead;
            }
            codePoint = codePoint << 6 | (next & 0x3F);
        }
        return codePoint <= Character.MAX_CODE_POINT && width(codePoint) == width ? codePoint : MALFORMED + lead;
    }

    static int before(CharSequence text, int index, int floor) {
        int last = text.charAt(index - 1);
        if (last < 0x80) {
            return last;
        }
        int start = leadOf(text, index - 1, floor);
        int codePoint = at(text, start, index);
        return start + width(codePoint) == index ? codePoint : MALFORMED + last;
    }

    static boolean splits(CharSequence text, int index, int floor, int limit) {
        if (index <= floor || index >= limit || !continues(text.charAt(index))) {
            return false;
        }
        int start = leadOf(text, index, floor);
        return start < index && start + width(at(text, start, limit)) > index;
    }

    /** Where a sequence that holds the byte at {@code index} would have to start. */
    private static int leadOf(CharSequence text, int index, int floor) {
        int start = index;
        while (start > floor && index - start < LONGEST - 1 && continues(text.charAt(start))) {
            start--;
        }
        return start;
    }

    private static boolean continues(int unit) {
        return (unit & 0xC0) == 0x80;
    }

    static int width(int codePoint) {
        if (codePoint < 0x800) {
            return codePoint < 0x80 ? 1 : 2;
        }
        return codePoint > Character.MAX_VALUE ? LONGEST : Character.isSurrogate((char) codePoint) ? 1 : 3;
    }

    /**
     * The members as words of sets of bytes, one for each width that occurs, shortest first. The words may spell more than
     * the members.
     */
    static List<List<CodePointSet>> spell(CodePointSet set) {
        List<List<CodePointSet>> words = new ArrayList<>();
        CodePointSet.Builder singles = new CodePointSet.Builder().add(set.intersection(CodePointSet.ASCII));
        CodePointSet malformed = set.intersection(MALFORMED_BYTES);
        for (int range = 0; range < malformed.rangeCount(); range++) {
            singles.add(malformed.first(range) - MALFORMED, malformed.last(range) - MALFORMED);
        }
        if (!singles.build().isEmpty()) {
            words.add(List.of(singles.build()));
        }
        CodePointSet wellFormed = set.minus(CodePointSet.SURROGATES);
        for (int width = 2; width <= LONGEST; width++) {
            CodePointSet members =
                    wellFormed.intersection(CodePointSet.range(FIRST_OF_WIDTH[width], FIRST_OF_WIDTH[width + 1] - 1));
            if (!members.isEmpty()) {
                words.add(columns(members, width));
            }
        }
        return words;
    }

    private static List<CodePointSet> columns(CodePointSet members, int width) {
        List<CodePointSet> columns = new ArrayList<>();
        for (int i = 0; i < width; i++) {
            int shift = 6 * (width - 1 - i);
            int marker = i == 0 ? (0xFF00 >> width) & 0xFF : 0x80;
            long seen = 0;
            for (int range = 0; range < members.rangeCount() && seen != -1; range++) {
                int first = members.first(range) >> shift;
                int count = (members.last(range) >> shift) - first + 1;
                seen |= Long.rotateLeft(CodePointSet.bitsBelow(count), first);
            }
            CodePointSet.Builder bytes = new CodePointSet.Builder();
            for (; seen != 0; seen &= seen - 1) {
                bytes.add(marker + Long.numberOfTrailingZeros(seen));
            }
            columns.add(bytes.build());
        }
        return columns;
    }
}
