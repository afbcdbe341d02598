package dev.regop.runtime.prefilter;

import dev.regop.ir.text.Input;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Runs each kind of marker on the planner's time until HotSpot has noticed it. Its loop reads through a {@code VarHandle}, and
 * is many times slower than other scans until C2 has compiled it.
 */
final class Rehearsal {
    /** HotSpot wants 600 calls of a method with a loop, after those that its first tiers take. */
    private static final int WINDOWS = 1200;

    private static final Set<Class<?>> REHEARSED = ConcurrentHashMap.newKeySet();

    private Rehearsal() {}

    static void ensure(Marker marker, Input kind, int length) {
        if (REHEARSED.add(marker.getClass())) {
            MarkedWindow window = new MarkedWindow();
            String[] texts = {" ".repeat(2 * MarkedWindow.SMALLEST), "-".repeat(2 * MarkedWindow.SMALLEST)};
            for (int i = 0; i < WINDOWS; i++) {
                marker.cover(
                        window,
                        texts[i % 2],
                        kind.isValue() ? kind : Input.narrowest(texts[0]),
                        length,
                        0,
                        MarkedWindow.SMALLEST);
            }
        }
    }
}
