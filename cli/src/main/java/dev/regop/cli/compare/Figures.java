package dev.regop.cli.compare;

import java.util.Locale;

/** Spells the figures of a report, the same in every locale. */
final class Figures {
    private Figures() {}

    /** An engine's name, as the first column of a table. */
    static String engine(String name) {
        return String.format(Locale.ROOT, "%-17s", name);
    }

    static String whole(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** {@code 1 line}, {@code 2,000 lines}. */
    static String count(long number, String one, String many) {
        return whole(number) + " " + (number == 1 ? one : many);
    }

    static String lines(long number) {
        return count(number, "line", "lines");
    }

    static String tenths(double number) {
        return String.format(Locale.ROOT, "%,.1f", number);
    }

    /** How fast regop is beside the JDK, from the ratio of their times. */
    static String speedUp(double ratio) {
        return (ratio >= 1 ? tenths(ratio) + " times as fast as " : tenths(1 / ratio) + " times as slow as ")
                + Contender.JDK;
    }
}
