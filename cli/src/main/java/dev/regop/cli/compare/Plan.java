package dev.regop.cli.compare;

import dev.regop.Pattern;
import java.util.List;

/**
 * The last section of {@link Pattern#explain()}. Its wording is no API, but the command ships with its engine.
 *
 * @param steps how a search starts, what runs it, and what follows a first match
 * @param linear yes or no, and why
 */
record Plan(List<String> steps, String linear) {
    private static final String HEADING = "\nPlan:\n";
    private static final String LINEAR = "linear: ";

    static Plan of(Pattern pattern) {
        String explanation = pattern.explain();
        List<String> lines = explanation
                .substring(explanation.lastIndexOf(HEADING) + HEADING.length())
                .lines()
                .map(String::strip)
                .toList();
        return new Plan(
                lines.stream()
                        .filter(line -> !line.startsWith(LINEAR) && !line.startsWith("rewrites: "))
                        .toList(),
                lines.stream()
                        .filter(line -> line.startsWith(LINEAR))
                        .findFirst()
                        .orElseThrow()
                        .substring(LINEAR.length()));
    }

    boolean generatesCode() {
        return steps.stream().anyMatch(step -> step.startsWith("engine: generated code"));
    }
}
