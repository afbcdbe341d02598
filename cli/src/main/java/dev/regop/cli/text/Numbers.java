package dev.regop.cli.text;

import java.util.Locale;

/** Spells numbers, the same in every locale. */
public final class Numbers {
    private Numbers() {}

    public static String whole(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** {@code 1 line}, {@code 2,000 lines}. */
    public static String count(long number, String one, String many) {
        return whole(number) + " " + (number == 1 ? one : many);
    }

    public static String tenths(double number) {
        return String.format(Locale.ROOT, "%,.1f", number);
    }
}
