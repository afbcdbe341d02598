package dev.regop.runtime.prefilter;

import dev.regop.search.Match;
import dev.regop.search.Prefilter;

/** Asks another filter only about short input. One attempt can fail at once, where a scan would read it all. */
public record OnShortInput(Prefilter filter) implements Prefilter {
    private static final int SHORT = 512;

    @Override
    public long window(CharSequence text, int start, int to) {
        return to - start > SHORT ? Match.of(start, to) : filter.window(text, start, to);
    }

    @Override
    public String describe() {
        return "in short input, " + filter.describe();
    }
}
