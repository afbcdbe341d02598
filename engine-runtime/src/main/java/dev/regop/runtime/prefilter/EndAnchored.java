package dev.regop.runtime.prefilter;

import dev.regop.search.Match;
import dev.regop.search.Prefilter;

/** For a pattern of bounded length that ends at the end of the input: no match starts further from it than this. */
public record EndAnchored(int distance) implements Prefilter {
    @Override
    public long window(CharSequence text, int start, int to) {
        return Match.of(Math.max(start, to - distance), to);
    }

    @Override
    public String describe() {
        return "jump to " + distance + " before the end";
    }
}
