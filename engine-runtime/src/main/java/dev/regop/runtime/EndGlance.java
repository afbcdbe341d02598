package dev.regop.runtime;

import dev.regop.ir.Mode;
import dev.regop.ir.rewrite.IdleLoops;
import dev.regop.ir.study.Reach;
import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Input;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Tree;
import dev.regop.runtime.plan.Request;
import dev.regop.search.Match;
import org.jspecify.annotations.Nullable;

/**
 * Tells the end flags of most searches from a few units of the text, or none, by the {@link Reach} of the pattern:
 * {@code \w+} cannot have read past a space, nor {@code \d{4}} further than four units from its start.
 */
public final class EndGlance {
    private static final int SHORTEST_WALK = 16;
    private static final int LONGEST_WALK = 64;
    private static final int LONGEST_WALK_BACK = 2048;

    private final Reach reach;
    private final CodePointSet units;
    private final CodePointSet firstUnits;
    private final int longest;
    private final boolean triesOneStart;

    /** For {@code matches()}, if a lazy loop may read on there and nowhere else. */
    private final @Nullable EndGlance ofWhole;

    EndGlance(Tree tree) {
        this(tree, tree.goesBeyondJava() ? tree.root() : IdleLoops.apply(tree.root()));
    }

    @SuppressWarnings("ReferenceEquality")
    private EndGlance(Tree tree, Node root) {
        ofWhole = root == tree.root() ? null : new EndGlance(tree, tree.root());
        reach = new Reach(root, tree.encoding());
        units = reach.units();
        firstUnits = reach.firstUnits();
        longest = reach.longest();
        triesOneStart = Request.triesOneStart(tree);
    }

    /** The flags of a search from {@code start} on, or {@link EndFlags#UNKNOWN}. Unless it may walk, it reads one unit. */
    public int flags(Mode mode, CharSequence text, int start, int to, long match, boolean mayWalk) {
        return (mode == Mode.MATCHES && ofWhole != null ? ofWhole : this).look(mode, text, start, to, match, mayWalk);
    }

    private int look(Mode mode, CharSequence text, int start, int to, long match, boolean mayWalk) {
        boolean hasMatch = match != Match.NONE;
        boolean hasOneStart = mode != Mode.FIND || triesOneStart;
        if (!hasMatch && !hasOneStart) {
            return EndFlags.HIT_END;
        }
        int limit = to - Anchor.LONGEST_TERMINATOR;
        int lastStart = hasMatch ? Match.start(match) : start;
        int stop = hasMatch ? Match.end(match) : start;
        if (longest < limit - lastStart) {
            return 0;
        }
        if (stop >= limit) {
            return EndFlags.UNKNOWN;
        }
        if (!(hasMatch ? units : firstUnits).containsOften(Input.of(text).unitAt(text, stop))) {
            return 0;
        }
        if (!mayWalk) {
            return EndFlags.UNKNOWN;
        }
        // A walk that goes far beyond the match would make a loop over all matches quadratic, and a short search is run
        // again in less time than a long walk takes.
        int walk = Math.min(LONGEST_WALK, SHORTEST_WALK + lastStart - start);
        int furthest = (int) Math.min(limit, (long) stop + walk + stop - lastStart);
        return reach.staysBefore(text, lastStart, furthest, hasOneStart && lastStart == start) ? 0 : EndFlags.UNKNOWN;
    }

    /** No attempt that begins before the result gets to {@code to}. One walk back from there serves a whole loop. */
    public int clearBefore(CharSequence text, int from, int to) {
        int limit = to - Anchor.LONGEST_TERMINATOR;
        int floor = Math.max(from, limit - LONGEST_WALK_BACK);
        int earliest = floor < limit ? reach.earliestStart(text, floor, limit) : floor;
        return earliest > floor ? earliest : 0;
    }
}
