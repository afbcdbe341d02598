package dev.regop.cli.pattern;

import java.util.ArrayList;
import java.util.List;

/** The names of the flags of {@code Pattern}. */
public final class FlagNames {
    /** From the lowest bit up. */
    private static final List<String> NAMES = List.of(
            "UNIX_LINES",
            "CASE_INSENSITIVE",
            "COMMENTS",
            "MULTILINE",
            "LITERAL",
            "DOTALL",
            "UNICODE_CASE",
            "CANON_EQ",
            "UNICODE_CHARACTER_CLASS");

    private FlagNames() {}

    /** Bits that are no flags come last, as one number. */
    public static List<String> of(int flags) {
        List<String> names = new ArrayList<>(
                NAMES.stream().filter(name -> (flags & bit(name)) != 0).toList());
        int others = flags & (-1 << NAMES.size());
        if (others != 0) {
            names.add("0x" + Integer.toHexString(others));
        }
        return names;
    }

    /** As in Java: {@code MULTILINE | DOTALL}. */
    public static String joined(int flags) {
        return String.join(" | ", of(flags));
    }

    /** 0 if no flag has this name. */
    public static int bit(String name) {
        int index = NAMES.indexOf(name);
        return index < 0 ? 0 : 1 << index;
    }
}
