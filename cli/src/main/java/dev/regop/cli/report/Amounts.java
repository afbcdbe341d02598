package dev.regop.cli.report;

import dev.regop.cli.text.Numbers;

/** Spells the times, shares and counts of a report. */
final class Amounts {
    private Amounts() {}

    static String time(double nanos) {
        if (nanos >= 1e9) {
            return Numbers.tenths(nanos / 1e9) + " s";
        }
        if (nanos >= 1e6) {
            return Numbers.tenths(nanos / 1e6) + " ms";
        }
        return nanos >= 1e3 ? Numbers.tenths(nanos / 1e3) + " µs" : (long) nanos + " ns";
    }

    static String share(long part, long whole) {
        return Numbers.tenths(whole == 0 ? 0 : 100.0 * part / whole) + "%";
    }

    static String patterns(long number) {
        return Numbers.count(number, "pattern", "patterns");
    }

    static String searches(long number) {
        return Numbers.count(number, "search", "searches");
    }

    static String differences(long number) {
        return Numbers.count(number, "difference", "differences");
    }
}
