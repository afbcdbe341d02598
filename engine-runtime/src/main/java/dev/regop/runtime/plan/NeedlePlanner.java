package dev.regop.runtime.plan;

import dev.regop.ir.Technique;
import dev.regop.ir.study.Length;
import dev.regop.ir.study.Needle;
import dev.regop.ir.study.Outline;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Encoding;
import dev.regop.ir.text.Input;
import dev.regop.ir.tree.Node;
import dev.regop.runtime.prefilter.BranchWindow;
import dev.regop.runtime.prefilter.OffsetWindow;
import dev.regop.runtime.prefilter.OnShortInput;
import dev.regop.runtime.prefilter.ReverseInner;
import dev.regop.runtime.prefilter.ShiftOr;
import dev.regop.runtime.prefilter.SlicedScanner;
import dev.regop.search.Prefilter;
import dev.regop.search.Scanner;
import dev.regop.search.StartSearch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Improves the start search of a hot pattern, by weighing all its needles against trying each start. */
final class NeedlePlanner {
    /** Nanoseconds, as in {@link ScannerChoice}: testing a unit against the start class. */
    private static final double SKIP = 0.65;

    /** Leaving that loop for an attempt that soon fails. */
    private static final double ATTEMPT = 10;

    /** A move of the DFA, less what a filter in front of it would add. */
    private static final double DFA_STEP = 0.8;

    /** Opening a window of starts. */
    private static final double WINDOW = 14;

    /** Each further position of a window. */
    private static final double POSITION = 2;

    /** Trying each run of a leading loop once. A needle behind that loop has to beat this too. */
    private static final double RUN_BY_RUN = 2.5;

    /** Where there is one start to try, a needle is only worth finding if the matcher would have to search for it. */
    private static final int FAR = 8;

    /** A window of so few starts is not worth narrowing. */
    private static final int NARROW = 8;

    private NeedlePlanner() {}

    /** {@code parts} are the needles of which it is the union, or else the needle alone. */
    private record Option(Needle needle, List<Needle> parts, ScannerChoice scanner, double cost, Scans scans) {
        static Option of(Needle needle, List<Needle> parts, Scans scans) {
            ScannerChoice scanner = ScannerChoice.of(needle, scans);
            double windows = 0;
            for (Needle part : parts) {
                double hits = Math.max(
                        Math.max(Odds.RAREST, scans.matchRate()) / parts.size(),
                        scans.odds().ofPart(part, 0, part.length()));
                windows += hits
                        * (WINDOW + POSITION * scans.odds().width(scans.input().isLive() ? needle : part));
            }
            return new Option(needle, parts, scanner, scanner.cost() + windows, scans);
        }

        Scanner buildScanner() {
            Scanner inPlace = scanner.build().apply(ShiftOr.of(needle, scans.input()));
            return scans.input().isLive()
                    ? new SlicedScanner(of(needle, parts, scans.ofSlices()).buildScanner(), inPlace)
                    : inPlace;
        }

        Prefilter buildFilter() {
            Input input = scans.input();
            return parts.size() > 1 && !input.isLive() && scans.odds().width(needle) > NARROW
                    ? BranchWindow.of(needle, parts, buildScanner(), input)
                    : ReverseInner.of(needle, buildScanner(), input);
        }

        Prefilter buildGate() {
            return new OffsetWindow(buildScanner(), needle.offset().min(), Node.UNBOUNDED, needle.toString());
        }

        /** The number of unbounded loops before the needle, each of which an attempt may have to run in vain. */
        long loopsBefore() {
            return needle.before().stream()
                    .filter(stretch -> stretch.length().max() == Node.UNBOUNDED)
                    .count();
        }
    }

    static StartSearch improve(StartSearch cheap, Node root, Request request, Traffic traffic, boolean hasDfa) {
        Scans scans = Scans.of(request, traffic);
        Encoding encoding = scans.input().encoding();
        Odds odds = scans.odds();
        Outline outline = Outline.of(root, encoding);
        List<Option> all = new ArrayList<>();
        for (Needle needle : Needle.allOf(outline)) {
            all.add(Option.of(needle, List.of(needle), scans));
        }
        if (request.uses(Technique.BRANCH_NEEDLES)) {
            for (BranchNeedles needles : BranchNeedles.allOf(outline, odds)) {
                all.add(Option.of(needles.all(), needles.byChoice(), scans));
            }
        }
        CodePointSet startClass = cheap.startClass();
        double unfiltered = hasDfa
                ? DFA_STEP
                : SKIP + ATTEMPT * (startClass == null ? 1 : odds.of(encoding.firstUnitsOf(startClass)));
        List<Option> options = all.stream()
                .filter(option -> option.cost < unfiltered)
                .filter(option -> !(cheap.bumpsAlong() && option.loopsBefore() > 0 && option.cost > RUN_BY_RUN))
                .sorted(Comparator.comparingDouble(Option::cost))
                .toList();
        StartSearch bare = cheap.withFilter(null).withGate(null);
        boolean hasOneStart = cheap.range() != StartSearch.Range.ALL;
        if (options.isEmpty()) {
            return bare;
        }
        Option best = options.get(0);
        StartSearch starts = hasOneStart ? bare : bare.withFilter(best.buildFilter());
        for (Option option : options) {
            Length offset = option.needle.offset();
            if (hasOneStart && offset.max() - offset.min() > FAR) {
                return starts.withGate(new OnShortInput(option.buildGate()));
            }
            if (!hasOneStart && option.loopsBefore() > best.loopsBefore() && option.cost < SKIP / 4) {
                return starts.withGate(option.buildGate());
            }
        }
        return starts;
    }
}
