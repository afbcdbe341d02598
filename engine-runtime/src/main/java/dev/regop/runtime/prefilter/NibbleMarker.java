package dev.regop.runtime.prefilter;

import dev.regop.runtime.prefilter.NibbleLoops.Test;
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
    @Override
    public void mark(MarkedWindow window, int starts) {
        NibbleLoops loops = VectorApi.loops();
        byte[] bytes = width == 1 ? window.copyBytes(width) : window.narrowBy(loops);
        loops.mark(tests, bytes, window.marks, starts);
    }

    @Override
    public boolean warmsItself() {
        if (waits) {
            VectorApi.warmUp();
        }
        return true;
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
