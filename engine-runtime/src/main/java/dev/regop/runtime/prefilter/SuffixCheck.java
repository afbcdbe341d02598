package dev.regop.runtime.prefilter;

import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Input;
import dev.regop.search.Match;
import dev.regop.search.Prefilter;
import java.util.List;

/**
 * For a pattern that must reach the end of the input: refuses input that ends as no match does, without reading the rest.
 * It only judges ASCII, which is one unit in every encoding.
 *
 * @param allowed for each ASCII unit, a bit for each distance from the end at which it may stand
 * @param beforeTerminator whether a match may also end before a last line terminator
 */
@SuppressWarnings("ArrayRecordComponent") // a record, because HotSpot folds the fields of a constant one
public record SuffixCheck(byte[] allowed, List<CodePointSet> columns, int length, boolean beforeTerminator, Input input)
        implements Prefilter {

    /** The columns count from the end. */
    public static SuffixCheck of(List<CodePointSet> columns, boolean beforeTerminator, Input input) {
        byte[] allowed = new byte[CodePointSet.ASCII.size()];
        for (int distance = 0; distance < columns.size(); distance++) {
            for (int unit :
                    columns.get(distance).intersection(CodePointSet.ASCII).toArray()) {
                allowed[unit] |= (byte) (1 << distance);
            }
        }
        return new SuffixCheck(allowed, columns, columns.size(), beforeTerminator, input);
    }

    @Override
    public long window(CharSequence text, int start, int to) {
        for (int distance = 0; distance < length; distance++) {
            if (to - distance <= start) {
                return Match.NONE;
            }
            int unit = input.unitAt(text, to - 1 - distance);
            if (unit > 0x7F || (beforeTerminator && (unit == '\n' || unit == '\r'))) {
                break;
            }
            if ((allowed[unit] >> distance & 1) == 0) {
                return Match.NONE;
            }
        }
        return Match.of(start, to);
    }

    @Override
    public String describe() {
        StringBuilder ending = new StringBuilder();
        columns.forEach(column -> ending.insert(0, column));
        return "refuse input that does not end in " + ending;
    }
}
