package dev.regop.runtime.plan;

import dev.regop.ir.study.Needle;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Input;
import dev.regop.runtime.prefilter.Check;
import dev.regop.runtime.prefilter.LiteralScanner;
import dev.regop.runtime.prefilter.Probe;
import dev.regop.runtime.prefilter.QGramScanner;
import dev.regop.runtime.prefilter.QGrams;
import dev.regop.runtime.prefilter.RareUnitScanner;
import dev.regop.runtime.prefilter.RunScanner;
import dev.regop.runtime.prefilter.ShiftOr;
import dev.regop.runtime.prefilter.ShiftOrScanner;
import dev.regop.runtime.prefilter.SwarScanner;
import dev.regop.runtime.prefilter.WindowScanner;
import dev.regop.runtime.prefilter.WordBits;
import dev.regop.search.Scanner;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The scanner that should find a needle fastest. The costs are nanoseconds, measured on one machine; only their ratios
 * matter.
 *
 * @param cost for each unit of text
 * @param build makes the scanner, whose tables are not worth making for a choice that loses
 */
record ScannerChoice(double cost, Function<ShiftOr, Scanner> build) {
    /** A mispredicted branch and a check of the candidate. */
    private static final double FALSE_HIT = 12;

    private static final double BIT_STEP = 0.5;

    private static final double LITERAL_STEP = 0.13;
    private static final double FIRST_UNIT_HIT = 1;
    private static final double INDEX_OF_STEP = 0.02;
    private static final double EIGHT_BYTE_STEP = SwarScanner.VECTORISES ? 0.03 : 0.1;
    private static final double SAMPLE = 0.3;
    private static final double FALSE_SAMPLE = 14;
    private static final double SAMPLED_UNIT = 0.3;

    /** Marks in bytes are not kept from one search to the next, so each match wastes about so many. */
    private static final double WASTED_MARKS = 700;

    private static final double OPENING_A_WINDOW = 70;

    private static final int LONGEST_LINE = 512;
    private static final int LONGEST_IN_PLACE = 1024;

    /** Of more words, a look at each would cost more than it saves. */
    private static final int MOST_CHECKED_WORDS = 512;

    static ScannerChoice of(Needle needle, Scans scans) {
        Input input = scans.input();
        Odds odds = scans.odds();
        if (needle.isRun()) {
            return new ScannerChoice(BIT_STEP, check -> RunScanner.of(needle, check.input()));
        }
        List<CodePointSet> columns = needle.columns();
        ScannerChoice best = bits(needle, columns, odds);
        for (int gram = 1; gram <= Math.min(QGrams.LONGEST_GRAM, needle.length()); gram++) {
            best = best.or(grams(needle, gram, odds));
        }
        if (input.readsLongs()) {
            return best.or(eightBytes(columns, odds)).orInWindows(needle, scans);
        }
        if (!input.hasIntrinsics()) {
            return best;
        }
        // Columns that nearly every unit passes are not worth a check.
        List<CodePointSet> telling =
                odds.ofPart(needle, 0, needle.length()) > odds.of(columns.get(0)) / 2 ? columns.subList(0, 1) : columns;
        if (telling.stream().allMatch(CodePointSet::isSingle)) {
            StringBuilder literal = new StringBuilder();
            telling.forEach(column -> literal.append((char) column.min()));
            double step = input.isWide() ? 2 * LITERAL_STEP : LITERAL_STEP;
            double cost = telling.size() == 1 ? INDEX_OF_STEP : step + odds.of(columns.get(0)) * FIRST_UNIT_HIT;
            best = best.or(new ScannerChoice(cost, check -> new LiteralScanner(literal.toString())));
        }
        best = best.orInWindows(needle, scans);
        return scans.forcesWindows() ? best : best.or(best.afterRareUnit(columns, scans));
    }

    private ScannerChoice or(@Nullable ScannerChoice other) {
        return other != null && other.cost < cost ? other : this;
    }

    private static ScannerChoice bits(Needle needle, List<CodePointSet> columns, Odds odds) {
        double blurred = columns.stream().mapToDouble(odds::of).reduce(1, (a, b) -> a * b);
        boolean exact = ShiftOr.isExactFor(needle);
        return new ScannerChoice(
                BIT_STEP + (exact ? 0 : Math.max(blurred, 0.01) * 2 * FALSE_HIT), check -> new ShiftOrScanner(check));
    }

    private static @Nullable ScannerChoice grams(Needle needle, int gram, Odds odds) {
        double count = QGrams.countGrams(needle, gram);
        if (count > QGrams.MOST_GRAMS) {
            return null;
        }
        int stride = QGrams.strideOf(needle, gram);
        double hits = count / QGrams.tableSize(needle, count);
        for (int offset = 0; offset < stride; offset++) {
            hits += odds.ofPart(needle, offset, gram);
        }
        double cost = (SAMPLE + SAMPLED_UNIT * gram + hits * FALSE_SAMPLE) / stride;
        return new ScannerChoice(cost, check -> new QGramScanner(QGrams.of(needle, gram, check)));
    }

    private static ScannerChoice eightBytes(List<CodePointSet> columns, Odds odds) {
        ProbeChoice choice = ProbeChoice.of(columns, 2, odds);
        Probe probe = choice.probe();
        return new ScannerChoice(
                EIGHT_BYTE_STEP + choice.hits() * 2 * FALSE_HIT,
                check -> new SwarScanner(new SwarScanner.Tests(probe.first(), probe.second(), check)));
    }

    private ScannerChoice orInWindows(Needle needle, Scans scans) {
        if (!scans.forcesWindows() && OPENING_A_WINDOW >= cost * scans.textLength()) {
            return this;
        }
        ScannerChoice best = orMarkedBy(MarkerChoice.of(needle, scans), needle, scans);
        MarkerChoice vectors = scans.usesVectors()
                ? MarkerChoice.byVectors(needle, scans.odds(), scans.input(), !scans.forcesWindows())
                : null;
        return vectors == null ? best : best.orMarkedBy(vectors, needle, scans);
    }

    /** This one stays behind the marker, for short texts and for as long as the marker is not ready. */
    private ScannerChoice orMarkedBy(MarkerChoice marker, Needle needle, Scans scans) {
        double wasted = scans.input().isValue() ? 0 : marker.cost() * Math.min(1, WASTED_MARKS * scans.matchRate());
        double opening = OPENING_A_WINDOW / scans.textLength();
        double total = scans.forcesWindows() ? 0 : marker.cost() + wasted + opening;
        if (total >= cost && !scans.forcesWindows()) {
            return this;
        }
        int fewestStarts = scans.forcesWindows()
                ? 0
                : (int) Math.min(LONGEST_IN_PLACE, OPENING_A_WINDOW / (cost - total + opening));
        return new ScannerChoice(
                total,
                check -> WindowScanner.of(
                        marker.build().get(), checkOfMarks(needle, check), fewestStarts, build.apply(check)));
    }

    /** Where a hit leaves one start to try, the engine checks a few words as fast, and need not do so twice. */
    private static Check checkOfMarks(Needle needle, ShiftOr bits) {
        if (ShiftOr.isExactFor(needle)) {
            return needle.offset().isFixed() ? new Check.None(needle.length(), bits.input()) : bits;
        }
        return needle.words().size() <= MOST_CHECKED_WORDS ? WordBits.of(needle.words(), bits.input()) : bits;
    }

    private @Nullable ScannerChoice afterRareUnit(List<CodePointSet> columns, Scans scans) {
        Odds odds = scans.odds();
        // On a line the other scanners never reach their pace, which makes a hit cheaper beside them.
        double hit = scans.textLength() < LONGEST_LINE ? FALSE_HIT / 2 : FALSE_HIT;
        return IntStream.range(0, columns.size())
                .filter(index -> columns.get(index).isSingle())
                .mapToObj(index -> new ScannerChoice(
                        INDEX_OF_STEP + odds.of(columns.get(index)) * hit,
                        check -> new RareUnitScanner(new RareUnitScanner.Target(
                                (char) columns.get(index).min(), index, check, build.apply(check)))))
                .min(Comparator.comparingDouble(ScannerChoice::cost))
                .orElse(null);
    }
}
