package dev.regop.cli.compare;

import static dev.regop.cli.Run.regop;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.cli.Regop;
import dev.regop.cli.Run;
import dev.regop.cli.io.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
    private static final String ANY_LINES = ">> >>";
    private static final String SPEED =
            "  speed     [\\d,.]+ times as (fast|slow) as java.util.regex: [\\d,.]+ ns per line against [\\d,.]+";

    /** No backtracker without a memo gets through this line with {@code ^(.*a){30}$}. */
    private static final String HOPELESS = "a".repeat(100) + "!\n";

    @TempDir
    Path folder;

    /** The patterns come from standard input. */
    private Run check(String patterns, String sample, String... options) throws IOException {
        String file = Files.writeString(folder.resolve("sample"), sample).toString();
        return regop(
                patterns,
                Stream.concat(Stream.of("check", "-", file), Stream.of(options)).toArray(String[]::new));
    }

    private static void assertReport(int code, Run run, String... lines) {
        assertLinesMatch(List.of(lines), run.out().lines().toList());
        assertEquals("", run.err());
        assertEquals(code, run.code());
    }

    @Test
    void saysWhetherEachPatternCompilesAndIsLinearAndGivesItsPlan() {
        assertReport(
                0,
                regop("id=\\d+\n\n(\\w)\\1\n", "check", "-"),
                "(standard input):1: ok id=\\d+",
                "  compiles  yes",
                "  linear    yes",
                "  plan      start: .+",
                ANY_LINES,
                " +engine: generated code.*",
                "            if that gives up: lazy DFA, or else interpreter with its memo",
                "",
                "(standard input):3: ok (\\w)\\1",
                "  compiles  yes",
                "  linear    no, because it has a back-reference at index 4",
                ANY_LINES,
                "2 patterns: 2 ok, 0 failed.");
    }

    @Test
    void aBadPatternFailsAndTheOthersAreStillChecked() {
        assertReport(
                1,
                regop("a{2,1}\nb\n", "check", "-"),
                "(standard input):1: FAIL a{2,1}",
                "  compiles  no: The maximum count is below the minimum",
                "              a{2,1}",
                "                   ^",
                "",
                "(standard input):2: ok b",
                ANY_LINES,
                "2 patterns: 1 ok, 1 failed.");
    }

    @Test
    void canRequireLinearTime() {
        assertReport(
                1,
                regop("(a+)+b\n(a)\\1\n", "check", "--require-linear", "-"),
                "(standard input):1: ok (a+)+b",
                ANY_LINES,
                "(standard input):2: FAIL (a)\\1",
                ANY_LINES,
                "2 patterns: 1 ok, 1 failed.");
    }

    @Test
    void comparesAnswersAndSpeedOnASample() throws IOException {
        assertReport(
                0,
                check("([a-c])\\d\nÉ\n", "a1 B2\né\n".repeat(1500), "-i"),
                ANY_LINES,
                "  agrees    yes, on 3,000 matches in 3,000 lines",
                SPEED,
                ANY_LINES,
                "  agrees    yes, on 1,500 matches in 3,000 lines",
                SPEED,
                "",
                "2 patterns: 2 ok, 0 failed.",
                "By geometric mean over 2 patterns, regop is [\\d,.]+ times as (fast|slow) as java.util.regex.");
    }

    @Test
    void aDifferentGroupFailsAndIsShownFromTheFirstMatchThatDiffers() throws IOException {
        assertReport(
                1,
                check("(?=(a))x|\\w", "b\n".repeat(1200) + "ba\n"),
                "(standard input):1: FAIL (?=(a))x|\\w",
                ANY_LINES,
                "  agrees    no, on line 1201 of the sample",
                "            java.util.regex  ... (1,2)(1,2)",
                "            interpreter      ... (1,2)(unset)",
                "            generated code   ... (1,2)(unset)",
                "",
                "1 pattern: 0 ok, 1 failed.");
    }

    @Test
    void aLineThatOverflowsTheJdksStackIsLeftOut() throws IOException {
        assertReport(
                0,
                check("(?:a|bc)+", "a\n" + "abc".repeat(300_000) + "\nbc\n"),
                ANY_LINES,
                "  agrees    yes, on 2 matches in 2 lines; 1 line not compared",
                "            java.util.regex fails first on line 2 of the sample: StackOverflowError",
                SPEED,
                ANY_LINES);
    }

    @Test
    void theComparisonEndsOnceTheJdkHasStalledThreeTimes() throws IOException {
        assertReport(
                0,
                check("^(.*a){30}$", HOPELESS.repeat(3) + "b\n", "--timeout", "1000"),
                ANY_LINES,
                "  agrees    unknown; 4 lines not compared",
                "            java.util.regex fails first on line 1 of the sample: no answer in 1000 ms",
                "",
                "1 pattern: 1 ok, 0 failed.");
    }

    @Test
    void aPatternOnWhichRegopStallsFails() throws IOException {
        assertReport(
                1,
                check("^(.*a){30}\\1$", HOPELESS, "--timeout", "50"),
                ANY_LINES,
                "  agrees    unknown: regop gives up on line 1 of the sample: The search passed its timeout of 50 ms",
                "",
                "1 pattern: 0 ok, 1 failed.");
    }

    @ParameterizedTest
    @CsvSource({"-P, a\\Kb", "-E, a|ab", "-G, a\\{1\\}"})
    void otherDialectsAreComparedBetweenTheTiers(String dialect, String pattern) throws IOException {
        assertReport(
                0,
                check(pattern, "ab\n", dialect),
                ANY_LINES,
                "  agrees    regop's two tiers do, on 1 match in 1 line; java.util.regex lacks this syntax",
                "  speed     [\\d,.]+ ns per line",
                "",
                "1 pattern: 1 ok, 0 failed.");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false, false", "UTF-8, true, false", "UTF-8, false, true", "UTF-16LE, true, true",
        "UTF-16BE, true, false", "UTF-16LE, false, true", "UTF-16BE, false, false", "windows-1252, false, true"
    })
    void readsBothFilesAsPeopleSaveThem(Charset encoding, boolean bom, boolean crLf) throws IOException {
        String start = bom ? "\uFEFF" : "";
        String lineEnd = crLf ? "\r\n" : "\n";
        Path patterns = Files.writeString(folder.resolve("p"), start + "^café$" + lineEnd + "\\d €\\z", encoding);
        Path sample = Files.writeString(folder.resolve("s"), start + "café" + lineEnd + "5 €" + lineEnd, encoding);
        assertReport(
                0,
                regop("", "check", patterns.toString(), sample.toString()),
                patterns + ":1: ok ^café$",
                ANY_LINES,
                "  agrees    yes, on 1 match in 2 lines",
                ANY_LINES,
                patterns + ":2: ok \\d €\\z",
                ANY_LINES,
                "  agrees    yes, on 1 match in 2 lines",
                ANY_LINES);
    }

    @Test
    void theEncodingCanBeNamed() {
        Run run = regop("日本".getBytes(Charset.forName("Shift_JIS")), "check", "--encoding", "shift_jis", "-");
        assertReport(0, run, "(standard input):1: ok 日本", ANY_LINES);
    }

    @Test
    void aPatternCannotActOnTheTerminalOrFloodIt() {
        Run run = regop("\u001Bc" + "x".repeat(5000), "check", "-");
        assertReport(0, run, "(standard input):1: ok  c" + "x".repeat(198) + "...", ANY_LINES);
        assertTrue(run.out().indexOf('\u001B') < 0 && run.out().length() < 2000, run.out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            '';  check -;             (standard input): there are no patterns to check
            a;   check no-such-file;  no-such-file: No such file or directory
            a;   check - no-sample;   no-sample: No such file or directory
            a;   check - -;           (standard input): there are no lines to search
            a;   check - --timeout=0; --timeout must be positive, not 0
            a;   check - -P -E;       the options ask for more than one syntax
            """)
    void anErrorIsNoVerdict(String patterns, String arguments, String message) {
        assertEquals(new Run(2, "", "regop: " + message + "\n"), regop(patterns, arguments.split(" ", -1)));
    }

    @Test
    void aClosedPipeEndsItQuietlyButIsNoPass() {
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("Broken pipe");
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(new ByteArrayInputStream("a\n(\n".getBytes(UTF_8)), closed, err);
        assertEquals(2, Regop.run(terminal, Run.BENCH_TIME, "check", "-"));
        assertEquals("", err.toString(UTF_8));
    }
}
