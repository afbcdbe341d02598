package dev.regop.runtime.plan;

import dev.regop.ir.study.Needle;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Encoding;
import dev.regop.runtime.prefilter.Column;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Guesses how often parts of a needle stand at a position of a text. */
final class Odds {
    /** People search for what is there, however unlikely its letters are. */
    static final double RAREST = 2e-4;

    /** About a line. */
    private static final int LONGEST_RUN = 80;

    /** Units that a pattern puts side by side are side by side in its texts more often than by chance. */
    private static final double NEIGHBOUR = 0.8;

    /** However rare a letter is, the words that have it go on in it quite often. */
    private static final double LEAST_IN_WORD = 0.03;

    private static final int PAGE = 256;

    final Frequency frequency;
    private final Encoding encoding;
    private final Map<CodePointSet, Double> known = new HashMap<>();
    private final Map<Long, Double> ofTests = new HashMap<>();

    Odds(Frequency frequency, Encoding encoding) {
        this.frequency = frequency;
        this.encoding = encoding;
    }

    double of(CodePointSet units) {
        Double odds = known.get(units);
        if (odds == null) {
            odds = frequency.of(units, encoding);
            known.put(units, odds);
        }
        return odds;
    }

    /** That a unit passes a test of its low byte which was made for some units. Those tell the script. */
    double of(Column test, CodePointSet units) {
        int page = units.isEmpty() ? 0 : units.max() & -PAGE;
        Long key = (test.mask() & 0xFF) | (test.value() & 0xFF00) | (long) page << Character.SIZE;
        Double odds = ofTests.get(key);
        if (odds == null) {
            CodePointSet.Builder taken = new CodePointSet.Builder();
            for (int low = 0; low < PAGE; low++) {
                if (test.takes(low)) {
                    taken.add(low).add(page + low);
                }
            }
            odds = frequency.of(taken.build(), encoding);
            ofTests.put(key, odds);
        }
        return odds;
    }

    /** For each value of half of a unit's low byte, how common it is in the script of some units. */
    double[] ofHalfBytes(int shift, CodePointSet units) {
        double[] values = new double[1 << 4];
        for (int value = 0; value < values.length; value++) {
            values[value] = of(Column.of(0, 0x0F << shift, value << shift), units);
        }
        return values;
    }

    /** The odds of a unit, given that another of its word stands so far away. */
    static double given(double odds, int distance) {
        return distance == 0 ? 1 : Math.pow(odds, 1 - (1 - NEIGHBOUR) / distance);
    }

    /** That {@code length} units of some word, from {@code start} on, stand at a position. */
    double ofPart(Needle needle, int start, int length) {
        double sum = 0;
        for (List<CodePointSet> word : needle.words()) {
            double later = 1;
            for (int i = 1; i < length; i++) {
                later *= Math.max(of(word.get(start + i)), LEAST_IN_WORD);
            }
            sum += of(word.get(start)) * given(later, 1);
        }
        return Math.min(1, sum);
    }

    /** How many units of a set stand in a row. For a wide set, the few that it lacks are the better guess. */
    double lengthOfRun(CodePointSet units) {
        double stops = Math.min(1 - of(units), of(CodePointSet.ASCII.minus(units)));
        return 1 / Math.max(stops, 1.0 / LONGEST_RUN);
    }

    /** How many starts a hit leaves to try. */
    double width(Needle needle) {
        double width = 0;
        for (Needle.Stretch stretch : needle.before()) {
            width += Math.min(stretch.length().max() - stretch.length().min(), lengthOfRun(stretch.units()));
        }
        return width;
    }
}
