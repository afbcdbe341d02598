package dev.regop.jit;

import dev.regop.ir.text.Anchor;
import dev.regop.search.breaks.Breaks;
import dev.regop.search.scratch.GaveUp;

/** Tells generated code whether one of Unicode's breaks lies at a position. */
public record BreakCheck(Anchor anchor) {
    public boolean holds(CharSequence text, int pos, int start, int end) {
        Breaks<?> breaks = Breaks.of(anchor, text, start, end);
        boolean holds = breaks.at(pos);
        if (breaks.sawLongRun()) {
            // Generated code has nowhere to remember the run; the other engines do.
            throw new GaveUp(GaveUp.Reason.REREADS);
        }
        return holds;
    }
}
