package dev.regop.runtime.prefilter;

/** The loops of a {@link NibbleMarker}. They work on whole vectors, and may read and write up to 32 units too many. */
interface NibbleLoops {
    /** Copies the low byte of each char. */
    void narrow(char[] chars, byte[] bytes, int size);

    /** Gives each start a byte of marks, which has the lanes that all four tests leave. */
    void mark(NibbleMarker.Test[] tests, byte[] bytes, long[] marks, int starts);
}
