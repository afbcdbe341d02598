package dev.regop.benchmarks.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** What the cells of a table show. */
enum Figure {
    TIME("mean time"),
    WORST_TIME("longest time"),
    SPEED("time (speed over the first column)"),
    COST("time (as a multiple of the first column)"),
    EXTRA("time (more than the first column)"),
    ALLOCATION("bytes allocated");

    private static final MathContext THREE_DIGITS = new MathContext(3);

    final String caption;

    Figure(String caption) {
        this.caption = caption;
    }

    String format(Score score, Score first) {
        return switch (this) {
            case TIME -> time(score.nanos());
            case WORST_TIME -> time(score.worstNanos());
            case SPEED -> time(score.nanos()) + " (" + round(first.nanos() / score.nanos()) + "x)";
            case COST -> time(score.nanos()) + " (" + round(score.nanos() / first.nanos()) + "x)";
            case EXTRA ->
                time(score.nanos())
                        + String.format(Locale.ROOT, " (%+.1f%%)", 100 * (score.nanos() / first.nanos() - 1));
            case ALLOCATION -> String.format(Locale.ROOT, "%,.0f", score.bytes());
        };
    }

    private static String time(double nanos) {
        if (nanos < 1e3) {
            return round(nanos) + " ns";
        }
        return nanos < 1e6 ? round(nanos / 1e3) + " us" : round(nanos / 1e6) + " ms";
    }

    static String round(double value) {
        return BigDecimal.valueOf(value).round(THREE_DIGITS).toPlainString();
    }
}
