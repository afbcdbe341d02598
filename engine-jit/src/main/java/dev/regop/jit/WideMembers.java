package dev.regop.jit;

import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Input;

/**
 * Tests, for generated code, a code point that may take several units.
 *
 * @param bits the members that take two bytes, and for a set of many ranges those that take three
 */
@SuppressWarnings("ArrayRecordComponent") // a record, because HotSpot folds the fields of a constant one
public record WideMembers(CodePointSet set, int[] bits, Input input) {
    private static final int TWO_BYTES_END = 0x800;
    private static final int FEW_RANGES = 8;

    static WideMembers of(CodePointSet set, Input input) {
        if (input.encoding().directUnits() >= TWO_BYTES_END) {
            return new WideMembers(set, new int[0], input);
        }
        return new WideMembers(
                set, set.rangeCount() > FEW_RANGES ? set.unitBits() : set.bitsBefore(TWO_BYTES_END), input);
    }

    /** The position after the code point at {@code pos} if it is in the set, or else {@code pos}. */
    public int after(CharSequence text, int pos, int limit) {
        int codePoint = input.twoByteCodePointAt(text, pos, limit);
        return codePoint < 0 ? afterAny(text, pos, limit) : has(codePoint) ? pos + 2 : pos;
    }

    private int afterAny(CharSequence text, int pos, int limit) {
        int codePoint = input.encoding().at(text, pos, limit);
        boolean member = codePoint >> 5 < bits.length ? has(codePoint) : set.contains(codePoint);
        return member ? pos + input.encoding().width(codePoint) : pos;
    }

    private boolean has(int codePoint) {
        return (bits[codePoint >> 5] >>> codePoint & 1) != 0;
    }
}
