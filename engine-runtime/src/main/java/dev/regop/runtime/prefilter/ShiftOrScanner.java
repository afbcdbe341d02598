package dev.regop.runtime.prefilter;

import static dev.regop.runtime.prefilter.ShiftOr.BLOCK;

import dev.regop.search.Scanner;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Runs a {@link ShiftOr} along the text, with no branch that depends on it. */
public final class ShiftOrScanner implements Scanner {
    private static final @Nullable ShiftOr OWN = OwnClass.dataOf(MethodHandles.lookup(), ShiftOr.class);

    private final ShiftOr given;

    public ShiftOrScanner(ShiftOr bits) {
        given = bits;
    }

    @Override
    public Scanner specialised() {
        return OwnClass.of(this, given);
    }

    @Override
    public int find(CharSequence text, int from, int to) {
        ShiftOr bits = OWN != null ? OWN : given;
        int lanes = bits.lanes();
        long state = -1;
        int i = from;
        if (bits.hasSpareRows()) {
            long ends = bits.rows(bits.length() - 1, BLOCK);
            for (; i < to - (BLOCK - 1); i += BLOCK) {
                // Only the last step waits for the state, so the processor works on several blocks at once.
                long block = (bits.maskAt(text, i) << lanes | bits.maskAt(text, i + 1)) << (2 * lanes)
                        | (bits.maskAt(text, i + 2) << lanes | bits.maskAt(text, i + 3));
                state = state << (BLOCK * lanes) | block;
                if ((~state & ends) != 0) {
                    int row = (Long.SIZE - 1 - Long.numberOfLeadingZeros(~state & ends)) / lanes;
                    return i + BLOCK - 1 - row;
                }
            }
        }
        long ends = bits.rows(bits.length() - 1, 1);
        for (; i < to; i++) {
            state = state << lanes | bits.maskAt(text, i);
            if ((~state & ends) != 0) {
                return i + 1 - bits.length();
            }
        }
        return NOT_FOUND;
    }

    @Override
    public String describe() {
        return "bit-parallel matching";
    }
}
