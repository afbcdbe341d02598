package dev.regop;

import dev.regop.ir.Mode;
import dev.regop.ir.text.Input;
import dev.regop.runtime.EndFlags;
import dev.regop.runtime.Engine;
import dev.regop.search.Match;
import dev.regop.search.Subject;
import dev.regop.search.scratch.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Deals with a search that has thrown. Nearly always that is final, but a builder may have been shortened under its matcher.
 * The JDK then fails only a search that needs a char that is gone, whereas engines here read ahead. To ask for the length
 * before each search would take a buffer's lock.
 */
final class ThrownSearch {
    private ThrownSearch() {}

    /** Gives the result, if what is left of a shortened text decides it. Otherwise it throws the same again. */
    static long recover(
            RuntimeException stop,
            Pattern pattern,
            int afterEmpty,
            Mode mode,
            Subject it,
            int start,
            int[] groups,
            @Nullable Workspace shared) {
        if (stop instanceof MatchLimitException) {
            pattern.engine().reportLimit(stop);
        }
        CharSequence text = it.text;
        if (!(stop instanceof IndexOutOfBoundsException)
                || Input.runsUserCode(text)
                || text.length() >= it.to
                || text.length() < start) {
            throw stop;
        }
        Engine engine = afterEmpty != 0 ? pattern.engine().afterEmptyMatch() : pattern.engine();
        Subject left = new Subject(text, it.from, text.length(), it.bounds, it.lastEnd);
        long match = engine.searchInFull(mode, left, start, groups, shared);
        if ((engine.endFlags(mode, left, start, match, true) & EndFlags.HIT_END) != 0) {
            throw stop;
        }
        return mode == Mode.MATCHES ? Match.NONE : match;
    }
}
