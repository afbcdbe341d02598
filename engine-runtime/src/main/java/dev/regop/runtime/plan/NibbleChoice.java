package dev.regop.runtime.plan;

import dev.regop.ir.study.Needle;
import dev.regop.ir.text.CodePointSet;
import dev.regop.runtime.prefilter.NibbleLoops;
import dev.regop.runtime.prefilter.NibbleLoops.Test;
import java.util.Arrays;
import java.util.List;

/**
 * The half-bytes that tell a needle's words from a text best.
 *
 * @param hits the share of places that pass
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record NibbleChoice(Test[] tests, double hits) {
    /** More words than this would leave each lane open to most values. */
    static final int MOST_WORDS = 64;

    private static final int LANES = Byte.SIZE;
    private static final int HIGH = 4;

    /** Takes each time the test that rules out most of what is left. */
    static NibbleChoice of(Needle needle, Odds odds) {
        Test[] tests = new Test[NibbleLoops.TESTS];
        double[] left = new double[LANES];
        Arrays.fill(left, 1);
        for (int chosen = 0; chosen < tests.length; chosen++) {
            double[] least = null;
            for (int half = 0; half < 2 * needle.length(); half += chosen < NibbleLoops.LOW_TESTS ? 2 : 1) {
                Test test = testOf(needle, half / 2, half % 2 * HIGH);
                double[] passes = passes(test, Arrays.copyOf(tests, chosen), left, needle, odds);
                if (least == null || sum(passes) < sum(least)) {
                    tests[chosen] = test;
                    least = passes;
                }
            }
            left = least != null ? least : left;
        }
        return new NibbleChoice(tests, Math.min(1, sum(left)));
    }

    /** Neighbours in the list share a lane, since they often begin alike. */
    private static Test testOf(Needle needle, int index, int shift) {
        byte[] lanes = new byte[NibbleLoops.VALUES];
        List<List<CodePointSet>> words = needle.words();
        for (int word = 0; word < words.size(); word++) {
            CodePointSet units = words.get(word).get(index);
            int lane = word * Math.min(LANES, words.size()) / words.size();
            for (int range = 0; range < units.rangeCount(); range++) {
                int first = units.first(range) >> shift;
                for (int value = first; value <= Math.min(units.last(range) >> shift, first + lanes.length); value++) {
                    lanes[value % lanes.length] |= (byte) (1 << lane);
                }
            }
        }
        return new Test(index, shift, lanes);
    }

    /** By lane, the share of places that pass one more test. */
    private static double[] passes(Test test, Test[] earlier, double[] left, Needle needle, Odds odds) {
        int distance = Integer.MAX_VALUE;
        for (Test other : earlier) {
            int apart = Math.abs(other.index() - test.index());
            distance = Math.min(distance, apart == 0 && other.shift() != test.shift() ? 1 : apart);
        }
        double[] values = odds.ofHalfBytes(test.shift(), needle.words().get(0).get(test.index()));
        double[] passes = new double[LANES];
        for (int lane = 0; lane < LANES; lane++) {
            double share = 0;
            for (int value = 0; value < values.length; value++) {
                share += ((test.lanes()[value] >> lane) & 1) * values[value];
            }
            passes[lane] = left[lane] * Odds.given(Math.min(1, share), distance);
        }
        return passes;
    }

    private static double sum(double[] shares) {
        double sum = 0;
        for (double share : shares) {
            sum += share;
        }
        return sum;
    }
}
