package dev.regop.conformance.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the tab-separated case files in place, from {@code ../shared/conformance} beside the checkout. */
public final class CaseFile {
    /** Tests run in the module's directory. */
    private static final Path FOLDER = Path.of("../../shared/conformance");

    private static final Pattern ESCAPE = Pattern.compile("%\\{(\\p{XDigit}+)}");

    /** How many cases each file has, so that a run without it can say what it left out. */
    private static final Map<String, Integer> SIZES = Map.of(
            "java.tsv", 638,
            "manuals.tsv", 29,
            "posix.tsv", 460,
            "gnu.tsv", 1089,
            "perl.tsv", 1643,
            "hard.tsv", 24,
            "all-matches.tsv", 8,
            "study.tsv", 110);

    private CaseFile() {}

    /** The columns of each case. A missing file skips the calling test, or fails it under CI. */
    public static List<List<String>> rows(String name) {
        List<List<String>> rows = rows(FOLDER.resolve(name), Boolean.parseBoolean(System.getenv("CI")));
        assertEquals(SIZES.get(name), rows.size(), "The number of cases in " + name);
        return rows;
    }

    public static List<List<String>> rows(Path file, boolean required) {
        if (!Files.exists(file)) {
            String reason = "The case file " + file.toAbsolutePath().normalize() + " is missing";
            assertFalse(required, reason + ", and CI needs it");
            Integer size = SIZES.get(file.getFileName().toString());
            abort(size == null ? reason : reason + " (" + size + " cases)");
        }
        try {
            return Files.readAllLines(file).stream()
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .map(line -> Arrays.stream(line.split("\t", -1))
                            .map(CaseFile::unescape)
                            .toList())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Replaces each {@code %{HEX}} by its code point. */
    private static String unescape(String column) {
        return ESCAPE.matcher(column)
                .replaceAll(hex -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(hex.group(1), 16))));
    }
}
