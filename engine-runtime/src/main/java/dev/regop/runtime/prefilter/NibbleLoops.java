package dev.regop.runtime.prefilter;

/** The loops of a {@link NibbleMarker}. They work on whole vectors, and may read and write up to 32 units too many. */
public interface NibbleLoops {
    int TESTS = 4;
    int LOW_TESTS = 2;
    int VALUES = 16;

    /**
     * A look at half of the low byte of the unit at {@code index}.
     *
     * @param shift 0 for the low half, and 4 for the high one
     * @param lanes for each of its values, a bit for each lane whose words allow it
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Test(int index, int shift, byte[] lanes) {
        @Override
        public String toString() {
            return index + (shift == 0 ? " low" : " high");
        }
    }

    /** Copies the low byte of each char. */
    void narrow(char[] chars, byte[] bytes, int size);

    /** Gives each start a byte of marks, which has the lanes that all four tests leave. */
    void mark(NibbleLoops.Test[] tests, byte[] bytes, long[] marks, int starts);
}
