package dev.regop.runtime.plan;

import dev.regop.ir.study.Length;
import dev.regop.ir.study.Needle;
import dev.regop.ir.study.Outline;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Encoding;
import dev.regop.ir.text.Input;
import dev.regop.ir.tree.Node;
import dev.regop.runtime.prefilter.OffsetWindow;
import dev.regop.runtime.prefilter.OnShortInput;
import dev.regop.runtime.prefilter.ReverseInner;
import dev.regop.runtime.prefilter.ShiftOrScanner;
import dev.regop.runtime.prefilter.SlicedScanner;
import dev.regop.search.Prefilter;
import dev.regop.search.Scanner;
import dev.regop.search.StartSearch;
import java.util.Comparator;
import java.util.List;

/** Improves the start search of a hot pattern, by weighing all its needles against trying each start. */
final class NeedlePlanner {
    /** Nanoseconds, as in {@link ScannerChoice}: testing a unit against the start class. */
    private static final double SKIP = 0.45;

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
    private static final int FAR = 32;

    private NeedlePlanner() {}

    private record Option(Needle needle, ScannerChoice scanner, double cost) {
        static Option of(Needle needle, Input input) {
            Odds odds = new Odds(needle, input.encoding());
            ScannerChoice scanner = ScannerChoice.of(needle, odds, input);
            double width = 0;
            for (Needle.Stretch stretch : needle.before()) {
                Length length = stretch.length();
                width += Math.min(length.max() - length.min(), odds.lengthOfRun(stretch.units()));
            }
            return new Option(needle, scanner, scanner.cost() + odds.ofWhole() * (WINDOW + POSITION * width));
        }

        Scanner buildScanner(Input input) {
            Scanner inPlace = scanner.build().apply(ShiftOrScanner.of(needle, input));
            Input slices = input.ofSlices();
            return input.isLive() ? new SlicedScanner(of(needle, slices).buildScanner(slices), inPlace) : inPlace;
        }

        Prefilter buildGate(Input input) {
            return new OffsetWindow(buildScanner(input), needle.offset().min(), Node.UNBOUNDED, needle.toString());
        }

        /** The number of unbounded loops before the needle, each of which an attempt may have to run in vain. */
        long loopsBefore() {
            return needle.before().stream()
                    .filter(stretch -> stretch.length().max() == Node.UNBOUNDED)
                    .count();
        }
    }

    static StartSearch improve(StartSearch cheap, Node root, Input input, boolean hasDfa) {
        Encoding encoding = input.encoding();
        CodePointSet startClass = cheap.startClass();
        double unfiltered = hasDfa
                ? DFA_STEP
                : SKIP + ATTEMPT * (startClass == null ? 1 : Frequency.of(encoding.firstUnitsOf(startClass), encoding));
        List<Option> options = Needle.allOf(Outline.of(root, encoding)).stream()
                .map(needle -> Option.of(needle, input))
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
        StartSearch starts =
                hasOneStart ? bare : bare.withFilter(ReverseInner.of(best.needle, best.buildScanner(input), input));
        for (Option option : options) {
            Length offset = option.needle.offset();
            if (hasOneStart && offset.max() - offset.min() > FAR) {
                return starts.withGate(new OnShortInput(option.buildGate(input)));
            }
            if (!hasOneStart && option.loopsBefore() > best.loopsBefore() && option.cost < SKIP / 4) {
                return starts.withGate(option.buildGate(input));
            }
        }
        return starts;
    }
}
