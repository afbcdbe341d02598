package dev.regop.runtime.set;

import dev.regop.ir.text.ByteWindow;
import dev.regop.search.scratch.Scratch;

/** All that one call of a set changes. A thread keeps one, so a {@link Sieve} never changes, and threads share it. */
public final class Marks {
    static final int UNITS_PER_WINDOW = 1024;

    private static final Scratch<Marks> OF_THREAD = new Scratch<>(Scratch.MARKS);

    final ByteWindow letters = new ByteWindow(UNITS_PER_WINDOW);

    /** A bit for each rule that is awake, and then one for each word that has been found. */
    long[] bits = {};

    /** Most inputs hold no word, so the bits are only cleared for the first. Until then they mean nothing. */
    boolean areCleared;

    /** Reading a user's text may call another set. A call that throws leaves this set, and the next makes new marks. */
    private boolean isTaken;

    private Marks() {}

    static Marks take() {
        Marks marks = OF_THREAD.peek();
        if (marks == null || marks.isTaken) {
            marks = new Marks();
            OF_THREAD.keep(marks);
        }
        marks.isTaken = true;
        marks.areCleared = false;
        return marks;
    }

    public void release() {
        isTaken = false;
    }

    boolean has(int bit) {
        return (bits[bit >>> 6] & (1L << bit)) != 0;
    }

    void set(int bit) {
        bits[bit >>> 6] |= 1L << bit;
    }
}
