package dev.regop.cli.text;

import java.util.Locale;

/** Makes text from a file safe for a terminal, and keeps it on one line. */
public final class Printable {
    private Printable() {}

    /** Spells each character that would act or not be seen as a pattern would, such as {@code \n}. */
    public static String of(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().forEach(c -> shown.append(spell(c)));
        return shown.toString();
    }

    /** As {@link #of}, with three dots in place of what comes after {@code most} characters. */
    public static String start(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? of(text)
                : of(text.substring(0, text.offsetByCodePoints(0, most))) + "...";
    }

    private static String spell(int c) {
        return switch (c) {
            case '\t' -> "\\t";
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            default -> isHidden(c) ? String.format(Locale.ROOT, "\\x{%X}", c) : Character.toString(c);
        };
    }

    private static boolean isHidden(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> true;
            default -> false;
        };
    }
}
