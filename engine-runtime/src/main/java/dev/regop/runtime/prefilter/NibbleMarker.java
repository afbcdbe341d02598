package dev.regop.runtime.prefilter;

import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * Tests four half-bytes of each place by a vector shuffle, for up to eight words or classes at once. The cases of an ASCII letter
 * share their low half. These are Hyperscan's Teddy and shufti in one loop. It needs the {@link VectorApi}.
 *
 * @param tests only the last two may look at a high half
 * @param waits whether it is only used once HotSpot has compiled its loops
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record NibbleMarker(Test[] tests, int width, boolean waits) implements Marker {
    public static final int TESTS = 4;
    public static final int LOW_TESTS = 2;
    public static final int VALUES = 16;

    /**
     * A look at half of the low byte of the unit at {@code index}.
     *
     * @param shift 0 for the low half, and 4 for the high one
     * @param lanes for each of its values, a bit for each lane whose words allow it
     */
    public record Test(int index, int shift, byte[] lanes) {
        @Override
        public String toString() {
            return index + (shift == 0 ? " low" : " high");
        }
    }

    @Override
    public void mark(MarkedWindow window, int starts) {
        NibbleLoops loops = VectorApi.loops();
        byte[] bytes = width == 1 ? window.copyBytes(width) : window.narrowBy(loops);
        loops.mark(tests, bytes, window.marks, starts);
    }

    @Override
    public void rehearse(int length) {
        if (waits) {
            VectorApi.warmUp();
        }
    }

    @Override
    public boolean isReady() {
        return !waits || VectorApi.isFast();
    }

    @Override
    public String describe() {
        return "the Vector API on the half-bytes "
                + Arrays.stream(tests).map(Test::toString).collect(Collectors.joining(", "));
    }
}
