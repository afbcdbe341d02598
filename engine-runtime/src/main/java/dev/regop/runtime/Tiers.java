package dev.regop.runtime;

import dev.regop.ir.Technique;
import dev.regop.ir.text.Utf8Text;
import dev.regop.ir.tree.DeepTrees;
import dev.regop.search.Match;
import dev.regop.search.Prefilter;
import dev.regop.search.Searcher;
import dev.regop.search.StartSearch;
import dev.regop.search.Subject;
import dev.regop.search.scratch.GaveUp;
import dev.regop.search.scratch.Workspace;
import org.jspecify.annotations.Nullable;

/** Runs one kind of search in the right tier: interpreted while cold, generated when hot, linear when it re-reads. */
final class Tiers {
    /** What a cold search costs besides its steps, in steps. */
    private static final int COST_PER_SEARCH = 8;

    /** How many units a start search passes for the cost of a step. */
    private static final int UNITS_PER_STEP = 8;

    private static final int SHORT_INPUT = 512;

    private final ColdPlan cold;
    // Each kind of input earns code of its own: all of a usual text, a region of one, and any other text.
    private final Promoter forUsual;
    private volatile @Nullable Promoter forRegions;
    private volatile @Nullable Promoter forOthers;

    // Threads may race to make this; each gets a whole one, since its fields are final.
    private @Nullable LinearEngines linear;

    Tiers(ColdPlan cold) {
        this.cold = cold;
        forUsual = new Promoter(cold, false);
    }

    ColdPlan cold() {
        return cold;
    }

    /** Whether the text is a string, or bytes in an array. Reading either runs no code of a user's. */
    static boolean isUsual(CharSequence text) {
        return text instanceof String || text instanceof Utf8Text.InArray;
    }

    Promoter promoter(CharSequence text, boolean inRegion) {
        boolean usual = isUsual(text);
        if (usual && !inRegion) {
            return forUsual;
        }
        Promoter promoter = usual ? forRegions : forOthers;
        if (promoter == null) {
            promoter = new Promoter(cold, true);
            if (usual) {
                forRegions = promoter;
            } else {
                forOthers = promoter;
            }
        }
        return promoter;
    }

    /** The hot plan for this kind of text, whether for all of it or only for regions, or null if there is none yet. */
    @Nullable
    HotPlan hotPlan(CharSequence text) {
        HotPlan plan = promoter(text, false).plan();
        return plan != null ? plan : promoter(text, true).plan();
    }

    /** The generated code that can take every search of a usual text from now on, if there is any yet. */
    @Nullable
    Searcher usualSearcher(boolean inRegions) {
        Promoter promoter = inRegions ? forRegions : forUsual;
        HotPlan plan = promoter == null ? null : promoter.plan();
        return plan == null || startsLinear() ? null : plan.searcher();
    }

    /** Whether searches skip the backtrackers. */
    private boolean startsLinear() {
        return cold.isLinear() && !cold.options().uses(Technique.BACKTRACKING);
    }

    long search(
            CharSequence text,
            int from,
            int to,
            int bounds,
            int start,
            int lastEnd,
            int[] groups,
            Workspace workspace) {
        Promoter promoter = promoter(text, from > 0 || to < text.length());
        Searcher hot = promoter.searcher(text);
        boolean counting = hot == null && promoter.isCounting();
        long stepsBefore = workspace.steps();
        try {
            workspace.begin(start, cold.stepsPerUnit());
            if (!startsLinear()) {
                if (hot != null) {
                    return hot.search(text, from, to, bounds, start, lastEnd, groups, workspace);
                }
                if (counting) {
                    workspace.handOverAfter(promoter.stepsLeft());
                }
                long match = cold.interpret(new Subject(text, from, to, bounds, lastEnd), start, groups, workspace);
                if (counting) {
                    countWork(
                            promoter,
                            workspace.steps() - stepsBefore,
                            text,
                            start,
                            match == Match.NONE ? to : Match.start(match));
                }
                return match;
            }
        } catch (GaveUp givenUp) {
            if (counting) {
                if (!workspace.isPastCeiling()) {
                    promoter.noteHandOver(to - start);
                }
                promoter.count(workspace.steps() - stepsBefore, text);
                if (promoter.isDue()) {
                    // One long search has paid for the code, so it starts again there.
                    return search(text, from, to, bounds, start, lastEnd, groups, workspace);
                }
            }
        }
        return takeOver(new Subject(text, from, to, bounds, lastEnd), start, groups, workspace);
    }

    private void countWork(Promoter promoter, long steps, CharSequence text, int start, int reached) {
        int scanned = cold.starts().range() == StartSearch.Range.ALL ? reached - start : 0;
        promoter.noteSkip(reached - start);
        promoter.count(steps + scanned / UNITS_PER_STEP + COST_PER_SEARCH, text);
    }

    /**
     * Whether a short string lacks a required string. That is how most searches of a rule list end, and generated code
     * would be no faster at it, so such a search does not count toward promotion.
     */
    boolean refusesAtOnce(CharSequence text, boolean inRegion, int start, int to) {
        if (to - start > SHORT_INPUT || !isUsual(text)) {
            return false;
        }
        Promoter promoter = promoter(text, inRegion);
        if (promoter.isDue()) {
            return false;
        }
        if (lacks(cold.starts().filter(), text, start, to)
                || lacks(cold.starts().gate(), text, start, to)) {
            promoter.noteSkip(to - start);
            return true;
        }
        return false;
    }

    private static boolean lacks(@Nullable Prefilter filter, CharSequence text, int start, int to) {
        return filter != null && filter.window(text, start, to) == Match.NONE;
    }

    /** Runs a search that a backtracker has given up. */
    long takeOver(Subject subject, int start, int[] groups, Workspace workspace) {
        return cold.isLinear()
                ? linear().search(subject, start, groups, workspace)
                : cold.interpret(subject, start, groups, workspace.begin(start, 0));
    }

    LinearEngines linear() {
        LinearEngines engines = linear;
        if (engines == null) {
            engines = DeepTrees.walk(cold.tree(), () -> new LinearEngines(cold));
            linear = engines;
        }
        return engines;
    }
}
