package dev.regop.runtime.prefilter;

import dev.regop.ir.text.Input;

/** Marks the places of a window at which a needle may start, in a loop that never exits early. It may mark too many. */
public interface Marker {
    /** Marks the first {@code starts} places of a window that has just been opened. */
    void mark(MarkedWindow window, int starts);

    /** Makes a window cover {@code start}, and gives the first start that it does not cover. */
    default int cover(MarkedWindow window, CharSequence text, Input kind, int length, int start, int last) {
        int starts = window.open(this, text, kind, length, start, last);
        if (starts > 0) {
            mark(window, starts);
        }
        return window.markedBy(this);
    }

    /** Starts its own way to full speed, if it has one, and tells whether it has. */
    default boolean warmsItself() {
        return false;
    }

    /** Whether it runs at full speed by now. */
    default boolean isReady() {
        return true;
    }

    String describe();
}
