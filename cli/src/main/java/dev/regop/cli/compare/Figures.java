package dev.regop.cli.compare;

import dev.regop.cli.text.Numbers;
import java.util.Locale;

/** Spells the figures of a report, the same in every locale. */
final class Figures {
    private Figures() {}

    /** An engine's name, as the first column of a table. */
    static String engine(String name) {
        return String.format(Locale.ROOT, "%-17s", name);
    }

    static String lines(long number) {
        return Numbers.count(number, "line", "lines");
    }

    /** How fast regop is beside the JDK, from the ratio of their times. */
    static String speedUp(double ratio) {
        return (ratio >= 1
                        ? Numbers.tenths(ratio) + " times as fast as "
                        : Numbers.tenths(1 / ratio) + " times as slow as ")
                + Contender.JDK;
    }
}
