package dev.regop;

import dev.regop.ir.Mode;
import dev.regop.ir.text.Input;
import dev.regop.runtime.EndFlags;
import dev.regop.runtime.Engine;
import dev.regop.search.Match;
import dev.regop.search.Subject;
import org.jspecify.annotations.Nullable;

/**
 * A matcher's last search, from which {@code hitEnd()} and {@code requireEnd()} are worked out. That waits until someone
 * asks, unless the input could change or would be kept alive meanwhile. Mutable, so that a matcher that is reset for
 * every line allocates only one.
 */
final class PastSearch {
    /** Keeping a string of this length alive costs less than looking at it again. */
    private static final int LONGEST_KEPT = 1 << 16;

    private static final int ALWAYS_COPIED = 256;

    /** A search takes longer over one unit than to copy this many does. */
    private static final int COPIED_PER_UNIT = 16;

    private static final int UNSOUGHT = -1;

    /** Null once {@link #endFlags} is known. */
    private @Nullable Engine engine;

    private Mode mode = Mode.FIND;
    private CharSequence text = "";
    private int from;
    private int to;
    private int bounds;
    private int start;
    private int lastEnd;
    private long match;
    private int endFlags;

    /** Once it has taken too long on an input, it is not tried for each further match. */
    private boolean putsOff;

    private int clearBefore = UNSOUGHT;

    void set(
            Engine engine,
            Mode mode,
            CharSequence text,
            int from,
            int to,
            int bounds,
            int start,
            int lastEnd,
            long match) {
        this.engine = engine;
        this.mode = mode;
        this.text = text;
        this.from = from;
        this.to = to;
        this.bounds = bounds;
        this.start = start;
        this.lastEnd = lastEnd;
        this.match = match;
    }

    /** Whether to copy the region of a live text takes less than to run a search again that gave {@code match}. */
    static boolean isCheapToCopy(CharSequence text, int from, int to, int start, long match) {
        long searched = match == Match.NONE ? 0 : Match.end(match) - start;
        return to - from <= Math.min(LONGEST_KEPT, ALWAYS_COPIED + COPIED_PER_UNIT * searched)
                && !Input.runsUserCode(text)
                && to <= text.length();
    }

    /** With the unit before the region, since {@code $} asks whether that is a CR. */
    static String copy(CharSequence text, int from, int to) {
        return Input.of(text).slice(text, Math.max(0, from - 1), to);
    }

    /** Puts a {@link #copy} in the place of the text. */
    void useCopy(String copy) {
        int shift = to - copy.length();
        text = copy;
        from -= shift;
        to -= shift;
        start -= shift;
        lastEnd -= shift;
        match = match == Match.NONE ? match : Match.of(Match.start(match) - shift, Match.end(match) - shift);
    }

    /** In a loop over all matches, one that starts before the result has left both flags clear. */
    int clearBefore(Engine current, CharSequence input, int regionStart, int regionEnd) {
        if (clearBefore == UNSOUGHT) {
            clearBefore = !Input.of(input).isValue()
                    ? 0
                    : current.endGlance(input).clearBefore(input, regionStart, regionEnd);
        }
        return clearBefore;
    }

    void endLoop() {
        clearBefore = UNSOUGHT;
    }

    int endFlags() {
        workOut(true);
        return endFlags;
    }

    /** Lets go of the input, unless it is a short string. A live one has had its chance, and may throw by now. */
    void releaseInput() {
        Input input = Input.of(text);
        if (!input.isLive() && (!input.isValue() || text.length() > LONGEST_KEPT)) {
            settle();
        }
        putsOff = false;
    }

    /** Works the flags out now. If that takes far longer than a search, it is left for a caller who asks. */
    void settle() {
        try {
            if (!putsOff) {
                workOut(false);
            }
        } catch (MatchLimitException stopped) {
            // The search itself kept to the limit, so only hitEnd() and requireEnd() may fail for it.
        }
        putsOff |= engine != null;
    }

    private void workOut(boolean patient) {
        if (engine == null) {
            return;
        }
        // An input that has since been cut short cannot be searched again. The safe answer is that more may matter.
        endFlags = text.length() < to
                ? EndFlags.HIT_END | EndFlags.REQUIRE_END
                : engine.endFlags(mode, new Subject(text, from, to, bounds, lastEnd), start, match, patient);
        if (endFlags != EndFlags.UNKNOWN) {
            engine = null;
            text = "";
        }
    }
}
