package dev.regop.runtime.plan;

import dev.regop.ir.study.Needle;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Encoding;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Guesses how often parts of a needle stand at a position of a text. */
final class Odds {
    /** People search for what is there, however unlikely its letters are. */
    private static final double RAREST = 2e-4;

    /** About a line. */
    private static final int LONGEST_RUN = 80;

    private final Needle needle;
    private final Encoding encoding;
    private final Map<CodePointSet, Double> frequencies = new HashMap<>();

    Odds(Needle needle, Encoding encoding) {
        this.needle = needle;
        this.encoding = encoding;
    }

    double of(CodePointSet units) {
        return frequencies.computeIfAbsent(units, unknown -> Frequency.of(unknown, encoding));
    }

    /** That {@code length} units of some word, from {@code start} on, stand at a position. */
    double ofPart(int start, int length) {
        double sum = 0;
        for (List<CodePointSet> word : needle.words()) {
            double odds = of(word.get(start));
            for (int i = 1; i < length; i++) {
                // Units that a pattern puts side by side are side by side in its texts more often than by chance.
                odds *= Math.pow(of(word.get(start + i)), 0.8);
            }
            sum += odds;
        }
        return Math.min(1, sum);
    }

    /** How many units of a set stand in a row. For a wide set, the few that it lacks are the better guess. */
    double lengthOfRun(CodePointSet units) {
        double stops = Math.min(1 - of(units), of(CodePointSet.ASCII.minus(units)));
        return 1 / Math.max(stops, 1.0 / LONGEST_RUN);
    }

    double ofWhole() {
        return Math.max(RAREST, ofPart(0, needle.length()));
    }
}
