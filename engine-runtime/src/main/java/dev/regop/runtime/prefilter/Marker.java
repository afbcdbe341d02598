package dev.regop.runtime.prefilter;

/** Marks the places of a window at which a needle may start, in a loop that never exits early. It may mark too many. */
public interface Marker {
    /** Marks the first {@code starts} places of a window that has just been opened. */
    void mark(MarkedWindow window, int starts);

    /** Sees to it that it will soon run at full speed. A needle of it has so many units. */
    default void rehearse(int length) {
        Rehearsal.ensure(this, length);
    }

    /** Whether it runs at full speed by now. */
    default boolean isReady() {
        return true;
    }

    String describe();
}
