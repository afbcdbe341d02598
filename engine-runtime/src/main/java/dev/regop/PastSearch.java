package dev.regop;

import dev.regop.ir.Mode;
import dev.regop.runtime.Engine;
import org.jspecify.annotations.Nullable;

/**
 * The arguments of a matcher's last search, from which {@code hitEnd()} and {@code requireEnd()} are worked out if
 * anyone asks. Mutable, so that a matcher that is reset for every line allocates only one.
 */
final class PastSearch {
    /** Null once {@link #endFlags} is known. */
    private @Nullable Engine engine;

    private Mode mode = Mode.FIND;
    private CharSequence text = "";
    private int from;
    private int to;
    private int bounds;
    private int start;
    private int lastEnd;
    private int endFlags;

    void set(Engine engine, Mode mode, CharSequence text, int from, int to, int bounds, int start, int lastEnd) {
        this.engine = engine;
        this.mode = mode;
        this.text = text;
        this.from = from;
        this.to = to;
        this.bounds = bounds;
        this.start = start;
        this.lastEnd = lastEnd;
    }

    int endFlags() {
        if (engine != null) {
            // An input that has since been cut short cannot be searched again. The safe answer is that more may matter.
            endFlags = text.length() < to
                    ? Engine.HIT_END | Engine.REQUIRE_END
                    : engine.endFlags(mode, text, from, to, bounds, start, lastEnd);
            engine = null;
            text = "";
        }
        return endFlags;
    }
}
