package dev.regop.cli;

import static dev.regop.cli.Run.regop;
import static dev.regop.cli.Run.success;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** However a list of patterns was saved, {@code check} and {@code grep -f} read it right, or say what is odd. */
class SavedListsTest {
    private static final String SPACE = "warning: the white space at the end of the line is part of the pattern";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, UTF-16LE, cafe",
        "UTF-8, UTF-16LE, café",
        "UTF-8, UTF-32BE, café",
        "UTF-8, ISO-8859-1, café",
        "UTF-8, IBM037, café",
        "UTF-8, Shift_JIS, 日本",
        "UTF-16, Shift_JIS, 日本",
        "UTF-16BE, UTF-16LE, café",
        "windows-1252, UTF-16LE, cafés",
        "windows-1252, UTF-8, café",
        "Shift_JIS, Shift_JIS, 日本",
        "KOI8-R, KOI8-R, мир"
    })
    void theEncodingOptionIsForTheSample(Charset ofList, Charset ofSample, String word) throws IOException {
        String list =
                Files.writeString(folder.resolve("list"), word + "\n", ofList).toString();
        byte[] sample = (word + "\nother\n").getBytes(ofSample);
        String report =
                regop(sample, "check", "--encoding", ofSample.name(), list, "-").out();
        assertTrue(report.startsWith(list + ":1: ok " + word + "\n"), report);
        assertTrue(report.contains("yes, on 1 match in 2 lines"), report);
        assertEquals(success(word + "\n"), regop(sample, "grep", "--encoding", ofSample.name(), "-f", list));
    }

    @Test
    void aListWithoutASampleIsNotGarbledEither() {
        assertEquals(regop("a+b\n", "check", "-"), regop("a+b\n", "check", "--encoding=UTF-16LE", "-"));
    }

    @Test
    void loneCrsEndTheLinesOfAListAndOfASample() throws IOException {
        assertEquals(regop("a\n\n(\n", "check", "-"), regop("a\r\r(\r", "check", "-"));
        String list = Files.writeString(folder.resolve("list"), "^a$").toString();
        assertTrue(regop("a\rb\ra\r", "check", list, "-").out().contains("on 2 matches in 3 lines"));
        assertTrue(regop("a\rb\ra\r", "bench", "a", "-").out().contains("in 3 lines"));
    }

    static List<Arguments> unseen() {
        return List.of(
                Arguments.of("a\nb \n", "2: " + SPACE),
                Arguments.of("a\t\r\nb\u00A0\r\n \r\n", "1 (and 2 more): " + SPACE),
                Arguments.of("a\\\\ \n", "1: " + SPACE),
                Arguments.of("a\nb\rc\n", "2: warning: a lone CR is part of the pattern, since other lines end in LF"),
                Arguments.of("\uFEFFa\n\uFEFFb\n", "2: warning: a byte order mark is part of the pattern"),
                Arguments.of(
                        "a\0\0b\n", "1: warning: a NUL is part of the pattern; if the file is text, save it as UTF-8"));
    }

    @ParameterizedTest
    @MethodSource("unseen")
    void whatCannotBeSeenInAPatternGetsAWarning(String list, String warning) throws IOException {
        String expected = "regop: (standard input):" + warning + "\n";
        assertEquals(expected, regop(list, "check", "-").err());
        assertEquals(expected, grep(list, "", "-n").err());
    }

    @Test
    void aSpaceAtTheEndCountsAndMayBeEscaped() throws IOException {
        Run warned = new Run(0, "a b\n", "regop: (standard input):1: " + SPACE + "\n");
        assertEquals(warned, grep("a \n", "a\na b\n", "-h"));
        assertEquals(success("a b\n"), grep("a\\ \n", "a\na b\n", "-h"));
        assertEquals(warned.err(), grep("a\\ \n", "", "-F").err());
    }

    @Test
    void anEmptyLineMatchesEverywhereAsInGrepButNotSilently() throws IOException {
        String warning = "regop: (standard input):2: warning: an empty line is a pattern that matches everywhere\n";
        assertEquals(new Run(0, "a\nb\n", warning), grep("a\n\n", "a\nb\n", "-h"));
        assertEquals(success("a\n"), grep("a\n\n", "a\nb\n", "-x"));
    }

    private Run grep(String list, String text, String option) throws IOException {
        String file = Files.writeString(folder.resolve("text"), text).toString();
        return regop(list, "grep", option, "-f", "-", file);
    }
}
