package dev.regop.benchmarks.race;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * One workload, as the race lays it out in a folder for its runners.
 *
 * @param model what is asked of the pattern, such as {@code grep-captures}
 * @param pattern in Java syntax
 */
record Staged(String model, String pattern, boolean ignoresCase, boolean unicode, String haystack) {
    private static final List<String> MODELS =
            List.of("count", "spans", "captures", "grep", "grep-captures", "matches", "matches-captures");

    static Staged read(Path folder) throws IOException {
        String[] meta = Files.readString(folder.resolve("meta")).strip().split(" ", -1);
        if (!MODELS.contains(meta[0])) {
            throw new IllegalArgumentException("Only these models are run: " + MODELS);
        }
        return new Staged(
                meta[0],
                Files.readString(folder.resolve("patterns")),
                meta[1].contains("i"),
                meta[1].contains("u"),
                Files.readString(folder.resolve("haystack")));
    }

    private boolean isByLine() {
        return model.startsWith("grep") || isWholeMatch();
    }

    boolean isWholeMatch() {
        return model.startsWith("matches");
    }

    /** The texts that are searched in one run. */
    List<String> subjects() {
        return isByLine() ? haystack.lines().toList() : List.of(haystack);
    }

    /** Perl reads these patterns as they are, once told to keep to Java's ASCII rules. */
    String inPerlSyntax() {
        return (ignoresCase ? "(?aai)" : "(?aa)") + pattern;
    }
}
