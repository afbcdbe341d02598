package dev.regop.runtime.prefilter;

import dev.regop.ir.study.Needle;
import dev.regop.ir.text.Input;
import dev.regop.search.Scanner;
import java.util.Arrays;

/**
 * Finds some characters of a set in a row, in UTF-8, by counting their first bytes. No branch depends on the text.
 *
 * @param effects for each byte: bit 0 is added to the count, and the bits above it are the mask that the count keeps
 */
@SuppressWarnings("ArrayRecordComponent") // a record, because HotSpot folds the fields of a constant one
public record RunScanner(byte[] effects, int length, Input input) implements Scanner {
    private static final byte COUNTS = -1;
    private static final byte CONTINUES = -2;

    public static RunScanner of(Needle run, Input input) {
        byte[] effects = new byte[1 << Byte.SIZE];
        Arrays.fill(effects, 0x80, 0xC0, CONTINUES);
        for (int first : run.column(0).toArray()) {
            effects[first] = COUNTS;
        }
        return new RunScanner(effects, run.length(), input);
    }

    @Override
    public int find(CharSequence text, int from, int to) {
        int count = 0;
        for (int i = from; i < to; i++) {
            int effect = effects[input.unitAt(text, i)];
            count = (count + (effect & 1)) & (effect >> 1);
            if (count == length) {
                return startOfRun(text, i, from);
            }
        }
        return NOT_FOUND;
    }

    private int startOfRun(CharSequence text, int last, int floor) {
        int start = last;
        for (int count = 1; count < length && start > floor; ) {
            count += effects[input.unitAt(text, --start)] & 1;
        }
        return start;
    }

    @Override
    public String describe() {
        return "counting first bytes";
    }
}
