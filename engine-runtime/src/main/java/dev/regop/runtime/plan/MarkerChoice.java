package dev.regop.runtime.plan;

import dev.regop.ir.study.Needle;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Input;
import dev.regop.runtime.prefilter.GramMarker;
import dev.regop.runtime.prefilter.MarkedWindow;
import dev.regop.runtime.prefilter.Marker;
import dev.regop.runtime.prefilter.NibbleMarker;
import dev.regop.runtime.prefilter.Probe;
import dev.regop.runtime.prefilter.ProbeMarker;
import dev.regop.runtime.prefilter.QGrams;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The marker that should scan a long text fastest. Costs are as in {@link ScannerChoice}. */
record MarkerChoice(double cost, Supplier<Marker> build) {
    // For each byte of a window.
    private static final double COPY = 0.05;
    private static final double PASS = 0.04;

    private static final double NARROWING = 0.11;

    /** Older JDKs check each index of a shuffle. */
    private static final double SHUFFLES = Runtime.version().feature() >= 24 ? 0.045 : 0.11;

    /** Finding a mark, and checking it. */
    private static final double MARK = 26;

    private static final double UNROLLED_SAMPLE = 0.65;
    private static final double SAMPLE = 0.7;

    /** A table of single bits is this much smaller, to stay in a near cache. */
    private static final int DENSER_TABLE = 4;

    private static final int COMMON_VALUES = 24;
    private static final int LONGEST_GRAM = 6;
    private static final int MOST_PROBED_WORDS = 12;
    private static final int MOST_GRAMS = 200_000;

    static MarkerChoice of(Needle needle, Scans scans) {
        Odds odds = scans.odds();
        int stored = MarkedWindow.widthOf(scans.input());
        int width = scans.narrows() ? 1 : stored;
        MarkerChoice best = probes(needle, odds, width);
        int longest = Math.min(Math.min(LONGEST_GRAM, Long.BYTES / width), needle.length());
        for (int gram = Math.max(2, longest - 3); gram <= longest; gram++) {
            best = best.orGrams(needle, gram, odds, width);
        }
        return new MarkerChoice(best.cost + (stored - width) * COPY, best.build);
    }

    /** Null if the needle does not suit it. */
    static @Nullable MarkerChoice byVectors(Needle needle, Odds odds, Input input, boolean waits) {
        if (needle.words().size() > NibbleChoice.MOST_WORDS) {
            return null;
        }
        int width = MarkedWindow.widthOf(input);
        NibbleChoice choice = NibbleChoice.of(needle, odds);
        return new MarkerChoice(
                (width == 1 ? COPY : NARROWING) + SHUFFLES + choice.hits() * MARK,
                () -> new NibbleMarker(choice.tests(), width, waits));
    }

    private MarkerChoice or(MarkerChoice other) {
        return other.cost < cost ? other : this;
    }

    private static MarkerChoice probes(Needle needle, Odds odds, int width) {
        double pass = width * PASS;
        List<List<CodePointSet>> words =
                needle.words().size() <= MOST_PROBED_WORDS ? needle.words() : List.of(needle.columns());
        List<Probe> probes = new ArrayList<>();
        double cost = width * COPY;
        for (ProbeChoice choice : ProbeChoice.forWords(words, pass / MARK, odds)) {
            probes.add(choice.probe());
            cost += pass + choice.hits() * MARK;
        }
        return new MarkerChoice(cost, () -> new ProbeMarker(List.copyOf(probes), width));
    }

    /** Not only at the longest stride, since the later columns of words from a branch may be mere padding. */
    private MarkerChoice orGrams(Needle needle, int gram, Odds odds, int width) {
        MarkerChoice best = this;
        double count = 0;
        double found = 0;
        int longestStride = best.cost > width * COPY + PASS * 2 ? QGrams.strideOf(needle, gram) : 0;
        for (int offset = 0; offset < longestStride; offset++) {
            count += GramMarker.countGrams(needle, offset, gram);
            if (count > MOST_GRAMS) {
                break;
            }
            found += odds.ofPart(needle, offset, gram);
            int stride = offset + 1;
            int size = QGrams.tableSize(needle, count) / (width * stride == 1 ? DENSER_TABLE : 1);
            // No unit is rarer here than its five bits.
            double hits =
                    found + count / GramMarker.hashesIn(size, stride, width) + count / Math.pow(COMMON_VALUES, gram);
            double sample = width * stride == 1 ? UNROLLED_SAMPLE : SAMPLE;
            best = best.or(new MarkerChoice(
                    width * COPY + (sample + hits * MARK) / stride,
                    () -> GramMarker.of(needle, gram, stride, width, size)));
        }
        return best;
    }
}
