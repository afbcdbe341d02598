package dev.regop.runtime.prefilter;

import dev.regop.ir.Mode;
import dev.regop.ir.Technique;
import dev.regop.ir.study.Facts;
import dev.regop.ir.study.RequiredString;
import dev.regop.ir.text.Anchor;
import dev.regop.ir.tree.Node;
import dev.regop.search.Prefilter;
import dev.regop.search.StartSearch;
import java.util.Set;

/** Chooses a start search from the facts of a tree. */
public final class StartPlanner {

    private StartPlanner() {}

    /** A start search that takes no time to build, for a pattern that may run only once. */
    public static StartSearch cheap(Facts facts, Mode mode, Set<Technique> disabled) {
        if (disabled.contains(Technique.START_SEARCH) || facts.everyStartCounts()) {
            return StartSearch.plain(mode);
        }
        int minLength = facts.length().min();
        if (mode != Mode.FIND || facts.startAnchor() == Anchor.TEXT_START) {
            // Input that is tested as a whole mostly passes, and would only be read twice.
            RequiredString required = mode == Mode.FIND ? facts.floating() : null;
            Prefilter gate = required == null ? null : new OnShortInput(OffsetWindow.of(required));
            return new StartSearch(minLength, StartSearch.Range.FIRST_ONLY, gate, null, null, false);
        }
        if (facts.startAnchor() == Anchor.LAST_MATCH_END) {
            return new StartSearch(minLength, StartSearch.Range.UP_TO_LAST_MATCH, null, null, null, false);
        }
        RequiredString anchored = facts.anchored();
        RequiredString floating = facts.floating();
        Prefilter filter = anchored != null ? OffsetWindow.of(anchored) : null;
        Prefilter gate = floating != null ? OffsetWindow.of(floating) : null;
        if (anchored == null || (floating != null && filtersBetter(floating, anchored))) {
            filter = gate;
            gate = null;
        }
        if (endsNearEnd(facts)) {
            filter = new EndAnchored(facts.length().max() + Anchor.LONGEST_TERMINATOR);
            gate = null;
        }
        boolean bumpsAlong = facts.leadingRun() != null && !disabled.contains(Technique.BUMP_ALONG);
        return new StartSearch(minLength, StartSearch.Range.ALL, gate, filter, facts.startClass(), bumpsAlong);
    }

    private static boolean filtersBetter(RequiredString floating, RequiredString anchored) {
        return floating.offset().max() != Node.UNBOUNDED
                && floating.text().length() > anchored.text().length();
    }

    private static boolean endsNearEnd(Facts facts) {
        Anchor end = facts.endAnchor();
        return (end == Anchor.TEXT_END || end == Anchor.LAST_LINE_END || end == Anchor.UNIX_LAST_LINE_END)
                && facts.length().max() < Node.UNBOUNDED - Anchor.LONGEST_TERMINATOR;
    }
}
