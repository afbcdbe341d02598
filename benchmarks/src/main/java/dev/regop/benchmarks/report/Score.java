package dev.regop.benchmarks.report;

/** The result of one benchmark with one choice of parameters, per operation, and its place in a table. */
record Score(String row, String column, double nanos, double worstNanos, double bytes) {
    /** A time alone. */
    Score(String row, String column, double nanos) {
        this(row, column, nanos, Double.NaN, Double.NaN);
    }
}
