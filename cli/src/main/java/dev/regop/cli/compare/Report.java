package dev.regop.cli.compare;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** What {@code regop check} has found out about one pattern, under a few headings. */
final class Report {
    private final StringBuilder rows = new StringBuilder();
    private boolean failed;
    private OptionalDouble speedUp = OptionalDouble.empty();

    void add(String heading, String text) {
        add(heading, text.lines().toList());
    }

    void add(String heading, List<String> lines) {
        for (int i = 0; i < lines.size(); i++) {
            rows.append(String.format(Locale.ROOT, "  %-10s%s\n", i == 0 ? heading : "", lines.get(i)));
        }
    }

    /** Adds a finding that makes the exit code 1. */
    void fail(String heading, String text) {
        add(heading, text);
        failed = true;
    }

    boolean failed() {
        return failed;
    }

    /** Notes the JDK's time over regop's. */
    void setSpeedUp(double ratio) {
        speedUp = OptionalDouble.of(ratio);
    }

    OptionalDouble speedUp() {
        return speedUp;
    }

    String rows() {
        return rows.toString();
    }
}
