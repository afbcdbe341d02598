package dev.regop.runtime.plan;

import dev.regop.ir.study.Needle;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Input;
import dev.regop.runtime.prefilter.LiteralScanner;
import dev.regop.runtime.prefilter.MaskScanner;
import dev.regop.runtime.prefilter.QGramScanner;
import dev.regop.runtime.prefilter.RareUnitScanner;
import dev.regop.runtime.prefilter.RunScanner;
import dev.regop.runtime.prefilter.ShiftOrScanner;
import dev.regop.runtime.prefilter.SwarScanner;
import dev.regop.search.Scanner;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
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
record ScannerChoice(double cost, Function<ShiftOrScanner, Scanner> build) {
    /** A mispredicted branch and a check of the candidate. */
    private static final double FALSE_HIT = 12;

    private static final double BIT_STEP = 0.5;

    private static final double LITERAL_STEP = 0.13;
    private static final double MASK_STEP = 0.15;
    private static final double INDEX_OF_STEP = 0.02;
    private static final double EIGHT_BYTE_STEP = SwarScanner.VECTORISES ? 0.03 : 0.1;
    private static final double SAMPLE = 0.45;
    private static final double SAMPLED_UNIT = 0.2;

    static ScannerChoice of(Needle needle, Odds odds, Input input) {
        if (needle.isRun()) {
            return new ScannerChoice(BIT_STEP, check -> RunScanner.of(needle, check.input()));
        }
        List<CodePointSet> columns =
                IntStream.range(0, needle.length()).mapToObj(needle::column).toList();
        ScannerChoice best = bits(needle, columns, odds);
        for (int gram = 1; gram <= Math.min(QGramScanner.LONGEST_GRAM, needle.length()); gram++) {
            best = best.or(grams(needle, gram, odds));
        }
        if (input.readsLongs()) {
            return best.or(eightBytes(columns, odds));
        }
        if (!input.hasIntrinsics()) {
            return best;
        }
        // Columns that nearly every unit passes are not worth a check.
        List<CodePointSet> telling =
                odds.ofPart(0, needle.length()) > odds.of(columns.get(0)) / 2 ? columns.subList(0, 1) : columns;
        if (telling.stream().allMatch(CodePointSet::isSingle)) {
            StringBuilder literal = new StringBuilder();
            telling.forEach(column -> literal.append((char) column.min()));
            double cost = telling.size() == 1 ? INDEX_OF_STEP : LITERAL_STEP;
            best = best.or(new ScannerChoice(cost, check -> new LiteralScanner(literal.toString())));
        }
        best = best.or(best.afterMask(columns, odds));
        return best.or(best.afterRareUnit(columns, odds));
    }

    private ScannerChoice or(@Nullable ScannerChoice other) {
        return other != null && other.cost < cost ? other : this;
    }

    private static ScannerChoice bits(Needle needle, List<CodePointSet> columns, Odds odds) {
        double blurred = columns.stream().mapToDouble(odds::of).reduce(1, (a, b) -> a * b);
        boolean exact = !columns.get(0).isEmpty() && ShiftOrScanner.isExactFor(needle);
        return new ScannerChoice(BIT_STEP + (exact ? 0 : Math.max(blurred, 0.01) * 2 * FALSE_HIT), check -> check);
    }

    private static @Nullable ScannerChoice grams(Needle needle, int gram, Odds odds) {
        double count = QGramScanner.countGrams(needle, gram);
        if (count > QGramScanner.MOST_GRAMS) {
            return null;
        }
        int stride = QGramScanner.strideOf(needle, gram);
        double hits = count / QGramScanner.tableSize(needle, count);
        for (int offset = 0; offset < stride; offset++) {
            hits += odds.ofPart(offset, gram);
        }
        double cost = (SAMPLE + SAMPLED_UNIT * gram + hits * FALSE_HIT) / stride;
        return new ScannerChoice(cost, check -> QGramScanner.of(needle, gram, check));
    }

    private static ScannerChoice eightBytes(List<CodePointSet> columns, Odds odds) {
        List<SwarScanner.Column> tests = rarestTwo(columns, SwarScanner.Column::of, SwarScanner.Column::taken, odds);
        return new ScannerChoice(
                EIGHT_BYTE_STEP + costOfHits(tests, SwarScanner.Column::taken, odds),
                check -> new SwarScanner(tests.get(0), tests.get(tests.size() - 1), check));
    }

    private @Nullable ScannerChoice afterMask(List<CodePointSet> columns, Odds odds) {
        List<MaskScanner.Column> tests = rarestTwo(columns, MaskScanner.Column::of, MaskScanner.Column::taken, odds);
        if (tests.isEmpty()) {
            return null;
        }
        return new ScannerChoice(
                MASK_STEP + costOfHits(tests, MaskScanner.Column::taken, odds),
                check -> new MaskScanner(tests.get(0), tests.get(tests.size() - 1), check, build.apply(check)));
    }

    /** Makes a test of each column that can have one, and keeps the two that the fewest units pass. */
    private static <T> List<T> rarestTwo(
            List<CodePointSet> columns,
            BiFunction<Integer, CodePointSet, @Nullable T> testOf,
            Function<T, CodePointSet> taken,
            Odds odds) {
        List<T> tests = new ArrayList<>();
        for (int index = 0; index < columns.size(); index++) {
            T test = testOf.apply(index, columns.get(index));
            if (test != null) {
                tests.add(test);
            }
        }
        tests.sort(Comparator.comparingDouble(test -> odds.of(taken.apply(test))));
        return tests.subList(0, Math.min(2, tests.size()));
    }

    private static <T> double costOfHits(List<T> tests, Function<T, CodePointSet> taken, Odds odds) {
        return tests.stream().map(taken).mapToDouble(odds::of).reduce(1, (a, b) -> a * b) * 2 * FALSE_HIT;
    }

    private @Nullable ScannerChoice afterRareUnit(List<CodePointSet> columns, Odds odds) {
        return IntStream.range(0, columns.size())
                .filter(index -> columns.get(index).isSingle())
                .mapToObj(index -> new ScannerChoice(
                        INDEX_OF_STEP + odds.of(columns.get(index)) * FALSE_HIT,
                        check ->
                                new RareUnitScanner((char) columns.get(index).min(), index, check, build.apply(check))))
                .min(Comparator.comparingDouble(ScannerChoice::cost))
                .orElse(null);
    }
}
