package dev.regop.conformance.cases;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the tab-separated case files in place, from {@code ../shared/conformance} beside the checkout. */
public final class CaseFile {
    /** Tests run in the module's directory. */
    private static final Path FOLDER = Path.of("../../shared/conformance");

    private static final Pattern ESCAPE = Pattern.compile("%\\{(\\p{XDigit}+)}");

    private CaseFile() {}

    /** The columns of each case. A missing file skips the calling test, or fails it under CI. */
    public static List<List<String>> rows(String name) {
        return rows(FOLDER.resolve(name), Boolean.parseBoolean(System.getenv("CI")));
    }

    public static List<List<String>> rows(Path file, boolean required) {
        if (!Files.exists(file)) {
            String reason = "The case file " + file.toAbsolutePath().normalize() + " is missing";
            assertFalse(required, reason + ", and CI needs it");
            // Maven's console counts skipped tests but does not say why.
            System.err.println(reason + ", so its tests are skipped");
            abort(reason);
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
