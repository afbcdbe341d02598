package dev.regop.runtime;

import dev.regop.ir.Mode;
import dev.regop.ir.study.Reach;
import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Input;
import dev.regop.ir.tree.Tree;
import dev.regop.runtime.plan.Request;
import dev.regop.search.Match;

/**
 * Tells the end flags of most searches from one unit of the text, or none. It is the {@link Reach} of a pattern in brief:
 * {@code \w+} cannot have read past a space, nor {@code \d{4}} further than four units from its start.
 *
 * @param longest how many UTF-16 units an attempt reads at most
 * @param triesOneStart whether even {@code find} does
 */
public record EndGlance(CodePointSet units, CodePointSet firstUnits, int longest, boolean triesOneStart) {
    static EndGlance of(Tree tree) {
        Reach reach = new Reach(tree.root(), tree.encoding());
        return new EndGlance(reach.units(), reach.firstUnits(), reach.longest(), Request.triesOneStart(tree));
    }

    /** The flags of a search from {@code start} on, or {@link EndFlags#UNKNOWN}. */
    public int flags(Mode mode, CharSequence text, int start, int to, long match) {
        boolean hasMatch = match != Match.NONE;
        if (!hasMatch && mode == Mode.FIND && !triesOneStart) {
            return EndFlags.HIT_END;
        }
        Input input = Input.of(text);
        int limit = to - Anchor.LONGEST_TERMINATOR;
        int lastStart = hasMatch ? Match.start(match) : start;
        if (longest < limit - lastStart && !input.readsLongs()) {
            return 0;
        }
        int stop = hasMatch ? Match.end(match) : start;
        if (stop >= limit) {
            return EndFlags.UNKNOWN;
        }
        int unit = input.unitAt(text, stop);
        boolean isRead = (unit >= 0x80 && input.readsLongs()) || (hasMatch ? units : firstUnits).containsOften(unit);
        return isRead ? EndFlags.UNKNOWN : 0;
    }
}
