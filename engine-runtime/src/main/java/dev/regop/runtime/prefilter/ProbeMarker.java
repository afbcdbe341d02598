package dev.regop.runtime.prefilter;

import dev.regop.ir.text.ByteWindow;
import java.util.List;

/** Makes a pass for each probe, on eight bytes at once in the lanes of a long. HotSpot widens that to its vectors. */
public record ProbeMarker(List<Probe> probes, int width) implements Marker {
    @Override
    public void mark(MarkedWindow window, int starts) {
        byte[] bytes = window.copyBytes(width);
        int size = (width * starts + Long.BYTES - 1) / Long.BYTES;
        for (int i = 0; i < probes.size(); i++) {
            pass(probes.get(i), bytes, width, window.marks, size, i == 0 ? 0 : -1L);
        }
    }

    /** Keep this loop tiny, or it loses its vectors. */
    private static void pass(Probe probe, byte[] bytes, int width, long[] marks, int size, long kept) {
        // In the high byte of a char, the first test always fails.
        long others = width == 1 ? 0 : ~Column.LOW_BYTES;
        long firstMask = probe.first().mask() & ~others;
        long firstValue = probe.first().value() | others;
        long secondMask = probe.second().mask();
        long secondValue = probe.second().value();
        long thirdMask = probe.third().mask();
        long thirdValue = probe.third().value();
        int first = width * probe.first().index();
        int second = width * probe.second().index();
        int third = width * probe.third().index();
        for (int i = 0; i < size; i++) {
            marks[i] = (marks[i] & kept)
                    | Column.zeroes(((ByteWindow.longAt(bytes, Long.BYTES * i + first) & firstMask) ^ firstValue)
                            | ((ByteWindow.longAt(bytes, Long.BYTES * i + second) & secondMask) ^ secondValue)
                            | ((ByteWindow.longAt(bytes, Long.BYTES * i + third) & thirdMask) ^ thirdValue));
        }
    }

    @Override
    public String describe() {
        return "a vector test of the columns " + probes + MarkedWindow.describe(width);
    }
}
