package dev.regop.cli.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The kinds of text, and the room that they take. The viewer picks the typeface, so widths are generous guesses. */
enum Font {
    /** Pattern text. */
    CODE(14, 18, 0.61),
    /** Captions and counts. */
    NOTE(11, 14, 0.57),
    /** The labels of groups. They hold names of any length, so they are monospaced too. */
    LABEL(11, 14, 0.61);

    /** Up to here, monospaced typefaces have letters of their own: Latin, Greek and Cyrillic. */
    private static final int LAST_NARROW_LETTER = 0x52F;

    /** The width of any other character, such as a Chinese one or an emoji, in ems. */
    private static final double WIDE = 1.2;

    private final int pixels;
    private final int height;
    private final double narrow;

    Font(int pixels, int height, double narrow) {
        this.pixels = pixels;
        this.height = height;
        this.narrow = narrow;
    }

    /** The height of a line. */
    int height() {
        return height;
    }

    /** From the top of a line to its baseline. */
    int ascent() {
        return pixels;
    }

    int width(String text) {
        return (int) Math.ceil(exactWidth(text));
    }

    int widest(List<String> lines) {
        return lines.stream().mapToInt(this::width).max().orElse(0);
    }

    private double exactWidth(String text) {
        return pixels * text.codePoints().mapToDouble(this::ems).sum();
    }

    private double ems(int c) {
        if (Character.getType(c) == Character.NON_SPACING_MARK) {
            return 0;
        }
        return c <= LAST_NARROW_LETTER || c == '“' || c == '”' ? narrow : WIDE;
    }

    /** The {@link #visible} text, broken into lines that fit. */
    List<String> lines(String text, int room) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        double used = 0;
        for (int c : text.codePoints().toArray()) {
            String shown = visible(c);
            if (used + exactWidth(shown) > room) {
                lines.add(line.toString());
                line.setLength(0);
                used = 0;
            }
            line.append(shown);
            used += exactWidth(shown);
        }
        lines.add(line.toString());
        return lines;
    }

    /** The text with a number for each character that has no shape. That covers all that XML forbids. */
    static String visible(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().forEach(c -> shown.append(visible(c)));
        return shown.toString();
    }

    /** An escape such as {@code \t} would mean something else in POSIX syntax, and would look as if it had been typed. */
    private static String visible(int c) {
        return hasShape(c) ? Character.toString(c) : String.format(Locale.ROOT, "<U+%04X>", c);
    }

    static boolean hasShape(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.PRIVATE_USE,
                    Character.UNASSIGNED,
                    Character.SPACE_SEPARATOR,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> c == ' ';
            default -> true;
        };
    }
}
