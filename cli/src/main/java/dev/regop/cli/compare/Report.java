package dev.regop.cli.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What {@code regop check} has found out about one pattern: in words under a few headings, and as plain facts. */
final class Report {
    private final Subject subject;
    private final Map<String, List<String>> rows = new LinkedHashMap<>();
    private boolean failed;
    private @Nullable String error;
    private @Nullable String whyNotLinear;
    private @Nullable Boolean agrees;
    private OptionalDouble speedUp = OptionalDouble.empty();

    Report(Subject subject) {
        this.subject = subject;
    }

    Subject subject() {
        return subject;
    }

    void add(String heading, String text) {
        add(heading, text.lines().toList());
    }

    void add(String heading, List<String> lines) {
        rows.computeIfAbsent(heading, unused -> new ArrayList<>()).addAll(lines);
    }

    /** The lines under each heading. */
    Map<String, List<String>> rows() {
        return rows;
    }

    /** Adds a finding that makes the exit code 1. */
    void fail(String heading, String text) {
        add(heading, text);
        failed = true;
    }

    boolean failed() {
        return failed;
    }

    /** Whether it is shown even in a long list. */
    boolean hasProblem() {
        return failed || whyNotLinear != null;
    }

    /** Notes why the pattern does not compile. */
    void setError(String error) {
        this.error = error;
    }

    @Nullable
    String error() {
        return error;
    }

    void setWhyNotLinear(String reason) {
        whyNotLinear = reason;
    }

    @Nullable
    String whyNotLinear() {
        return whyNotLinear;
    }

    void setAgrees(boolean agrees) {
        this.agrees = agrees;
    }

    /** Null if no line was compared, or if regop gave up. */
    @Nullable
    Boolean agrees() {
        return agrees;
    }

    /** Notes the JDK's time over regop's. */
    void setSpeedUp(double ratio) {
        speedUp = OptionalDouble.of(ratio);
    }

    OptionalDouble speedUp() {
        return speedUp;
    }
}
