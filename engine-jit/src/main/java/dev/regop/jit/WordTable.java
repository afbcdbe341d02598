package dev.regop.jit;

import dev.regop.ir.text.Input;
import dev.regop.ir.text.WordBoundaries;
import dev.regop.ir.text.WordRule;
import dev.regop.search.scratch.GaveUp;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Tells generated code, by one look-up, whether a word character stands beside a position: 1 if so, or else 0. */
@SuppressWarnings("ArrayRecordComponent") // a record, because HotSpot folds the fields of a constant one
public record WordTable(WordRule rule, byte[] kinds, Input input) {
    /** Marks and surrogates, which depend on their neighbours. */
    private static final byte DEPENDS = 2;

    private static final Map<WordRule, byte[]> KINDS = new ConcurrentHashMap<>();

    static WordTable of(WordRule rule, Input input) {
        return new WordTable(rule, KINDS.computeIfAbsent(rule, WordTable::kindsOf), input);
    }

    private static byte[] kindsOf(WordRule rule) {
        byte[] kinds = new byte[Character.MAX_VALUE + 1];
        for (int unit = 0; unit < kinds.length; unit++) {
            if (rule.isWord(unit)) {
                kinds[unit] = 1;
            } else if (rule.attachesMarks() && (WordRule.isMark(unit) || Character.isSurrogate((char) unit))) {
                kinds[unit] = DEPENDS;
            }
        }
        return kinds;
    }

    public int before(CharSequence text, int pos, int start, int end) {
        int kind = pos > start ? kindOf(input.unitAt(text, pos - 1), text, pos - 2, start, end) : 0;
        return kind != DEPENDS ? kind : inContext(text, pos, start, end, true);
    }

    public int after(CharSequence text, int pos, int start, int end) {
        int kind = pos < end ? kindOf(input.unitAt(text, pos), text, pos, start, end) : 0;
        return kind != DEPENDS ? kind : inContext(text, pos, start, end, false);
    }

    /** The kind of a unit, which in UTF-8 may belong to the two bytes at {@code pair}. */
    private int kindOf(int unit, CharSequence text, int pair, int start, int end) {
        if (input.encoding().directUnits() > Character.MAX_VALUE || unit < 0x80) {
            return kinds[unit];
        }
        int codePoint = pair < start ? -1 : input.twoByteCodePointAt(text, pair, end);
        return codePoint < 0 ? DEPENDS : kinds[codePoint];
    }

    private int inContext(CharSequence text, int pos, int start, int end, boolean before) {
        WordBoundaries boundaries = new WordBoundaries(text, start, end);
        boolean word = before ? boundaries.wordBefore(rule, pos) : boundaries.wordAfter(rule, pos);
        if (boundaries.sawLongRun()) {
            // Generated code has nowhere to remember the run; the other engines do.
            throw new GaveUp(GaveUp.Reason.REREADS);
        }
        return word ? 1 : 0;
    }
}
