package dev.regop.runtime.plan;

import dev.regop.ir.Mode;
import dev.regop.ir.Technique;
import dev.regop.ir.study.Ending;
import dev.regop.ir.study.Facts;
import dev.regop.ir.study.Follow;
import dev.regop.ir.study.Outline;
import dev.regop.ir.study.RequiredString;
import dev.regop.ir.study.Study;
import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Input;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.runtime.prefilter.EndAnchored;
import dev.regop.runtime.prefilter.OffsetWindow;
import dev.regop.runtime.prefilter.OnShortInput;
import dev.regop.runtime.prefilter.SlicedScanner;
import dev.regop.runtime.prefilter.SuffixCheck;
import dev.regop.search.Prefilter;
import dev.regop.search.ScanningPrefilter;
import dev.regop.search.StartSearch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses which starts a search tries, as Perl's {@code re_intuit_start} does. For {@code \d{1,3}px}, it looks for "px"
 * and tries the three starts before it. A prefilter may propose too many starts, so a poor choice only costs time.
 */
final class StartPlanner {

    /** A suffix that more of all input has than this is not worth a look. */
    private static final double COMMONEST_SUFFIX = 0.05;

    private StartPlanner() {}

    /** A start search that takes no time to build, for a pattern that may run only once. */
    static StartSearch cold(Facts facts, Request request) {
        Mode mode = request.mode();
        if (!request.uses(Technique.START_SEARCH) || facts.everyStartCounts()) {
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
        if (endsAtEnd(facts) && facts.length().max() < Node.UNBOUNDED - Anchor.LONGEST_TERMINATOR) {
            filter = new EndAnchored(facts.length().max() + Anchor.LONGEST_TERMINATOR);
            gate = null;
        }
        boolean bumpsAlong = facts.leadingRun() != null && request.uses(Technique.BUMP_ALONG);
        return new StartSearch(minLength, StartSearch.Range.ALL, gate, filter, facts.startClass(), bumpsAlong);
    }

    /**
     * The best start search for some traffic.
     *
     * @param facts those of the study's tree after the rewrites for generated code
     * @param hasDfa whether a DFA can stand in for a poor prefilter
     */
    static StartSearch hot(
            Study study, Facts facts, Request request, Traffic traffic, boolean hasDfa, List<String> reasons) {
        StartSearch starts = cold(facts, request);
        if (request.uses(Technique.BUMP_ALONG) && Follow.startsAWord(study.root(), starts.startClass())) {
            starts = starts.bumpingAlong();
        }
        boolean isFiltered = starts.filter() != null || starts.gate() != null;
        if (!study.isLinear() && isFiltered) {
            reasons.add("the check for a required string stays, since what it rules out may take exponential time");
            return starts;
        }
        boolean usesNeedles = request.uses(Technique.START_SEARCH) && request.uses(Technique.NEEDLES);
        if (starts.filter() instanceof EndAnchored) {
            return starts;
        }
        if (traffic.matchesAreDense()) {
            reasons.add("no scan for a start, because matches have lain close together");
            starts = starts.withFilter(null).withGate(null);
        } else if (usesNeedles && request.mode() == Mode.FIND) {
            starts = NeedlePlanner.improve(starts, study.root(), request, traffic, hasDfa);
        }
        return usesNeedles && starts.gate() == null
                ? withSuffixCheck(starts, study.root(), facts, traffic.input())
                : starts;
    }

    /** Has the scans check the limits on their way, and read a builder in bulk. */
    static StartSearch inSlices(StartSearch starts, Request request) {
        return request.options().limits().any() || request.input().isLive()
                ? starts.withFilter(sliced(starts.filter())).withGate(sliced(starts.gate()))
                : starts;
    }

    private static @Nullable Prefilter sliced(@Nullable Prefilter filter) {
        return filter instanceof ScanningPrefilter scan && !(scan.scanner() instanceof SlicedScanner)
                ? scan.with(new SlicedScanner(scan.scanner(), scan.scanner()))
                : filter;
    }

    /** Adds a look at the end of the input, for a pattern that has to get there and may take long to. */
    private static StartSearch withSuffixCheck(StartSearch starts, Node root, Facts facts, Input input) {
        Repeat run = facts.leadingRun();
        if (run == null
                || run.max() != Node.UNBOUNDED
                || !(endsAtEnd(facts) || facts.endAnchor() == Anchor.REGION_END)) {
            return starts;
        }
        boolean beforeTerminator = endsAtEnd(facts) && facts.endAnchor() != Anchor.TEXT_END;
        List<CodePointSet> columns = Ending.of(Outline.of(root, input.encoding()));
        double odds = 1;
        for (CodePointSet column : columns) {
            odds *= Frequency.GUESSED.ofCodePoints(column);
        }
        return odds > COMMONEST_SUFFIX ? starts : starts.withGate(SuffixCheck.of(columns, beforeTerminator, input));
    }

    private static boolean filtersBetter(RequiredString floating, RequiredString anchored) {
        return floating.offset().max() != Node.UNBOUNDED
                && floating.text().length() > anchored.text().length();
    }

    private static boolean endsAtEnd(Facts facts) {
        Anchor end = facts.endAnchor();
        return end == Anchor.TEXT_END || end == Anchor.LAST_LINE_END || end == Anchor.UNIX_LAST_LINE_END;
    }
}
