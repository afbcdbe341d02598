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
 * A builder that has been shortened under its matcher. The JDK fails only a search that needs a char that is gone, whereas
 * engines here read ahead. Asking for the length before each search would take a buffer's lock, so this acts on the failure.
 */
final class ShortenedText {
    private ShortenedText() {}

    /** Gives the result of a search that has thrown, if what is left decides it. Otherwise it throws the same again. */
    static long search(
            RuntimeException stop,
            Engine engine,
            Mode mode,
            Subject it,
            int start,
            int[] groups,
            @Nullable Workspace shared) {
        CharSequence text = it.text;
        if (!(stop instanceof IndexOutOfBoundsException)
                || Input.runsUserCode(text)
                || text.length() >= it.to
                || text.length() < start) {
            throw stop;
        }
        Subject left = new Subject(text, it.from, text.length(), it.bounds, it.lastEnd);
        long match = engine.searchInFull(mode, left, start, groups, shared);
        if ((engine.endFlags(mode, left, start, match, true) & EndFlags.HIT_END) != 0) {
            throw stop;
        }
        return mode == Mode.MATCHES ? Match.NONE : match;
    }
}
