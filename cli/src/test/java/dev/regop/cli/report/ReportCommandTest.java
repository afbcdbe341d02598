package dev.regop.cli.report;

import static dev.regop.cli.Run.regop;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.cli.Run;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportCommandTest {
    private static final String ANY_LINES = ">> >>";
    private static final String REPORT = """
            {"format":1,"jdk":"25.0.3+9-LTS","options":"report=r.json","uptimeMillis":1234,"failure":null,"dropped":0,
            "new":{"keys":[1.5,true,null]},"patterns":[
            {"pattern":"x+","length":2,"flags":0,"compiledAt":"a.B.c(B.java:3)","engine":"jdk","reason":"it is excluded",
             "compiles":7,"uses":100,"usesOnRegop":0,"nanos":1000000,"stalls":0,"overflows":0,"timeouts":0,
             "verified":0,"differences":0,"knownDifferences":0,"new":1},
            {"pattern":"(?:a|b)*","length":8,"flags":34,"compiledAt":"com.x.Y.m(Y.java:12)","engine":"regop","reason":null,
             "compiles":1,"uses":100,"usesOnRegop":90,"nanos":3000000,"stalls":2,"overflows":1,"timeouts":1},
            {"pattern":"cold","engine":"jdk","reason":"it has not been used"}]}
            """;

    private static Run report(String json) {
        return regop(json, "report", "-");
    }

    private static String of(int count, IntFunction<String> pattern) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(pattern)
                .collect(Collectors.joining("},{", "{'format':1,'patterns':[{", "}]}"))
                .replace('\'', '"');
    }

    private static void assertShows(Run run, String... lines) {
        assertLinesMatch(List.of(lines), run.out().lines().toList());
        assertEquals(Run.success(run.out()), run);
    }

    @Test
    void showsTheSummaryAndEachList() {
        assertEquals(Run.success("""
                3 patterns: 1 on regop, 2 on the JDK.
                200 searches in 4.0 ms, 45.0% of them on regop.
                The program ran for 1.2 s on JDK 25.0.3+9-LTS, with the agent's options report=r.json.

                Most costly (2 patterns)
                  (?:a|b)*
                    75.0% of the time: 3.0 ms in 100 searches, 90.0% on regop
                    compiled at com.x.Y.m(Y.java:12) with CASE_INSENSITIVE | DOTALL
                  x+
                    25.0% of the time: 1.0 ms in 100 searches, 0.0% on regop
                    compiled 7 times, at a.B.c(B.java:3)

                Rescued (1 pattern)
                  (?:a|b)*
                    2 stalls and 1 stack overflow in 100 searches
                    compiled at com.x.Y.m(Y.java:12) with CASE_INSENSITIVE | DOTALL

                Timed out (1 pattern)
                  (?:a|b)*
                    1 timeout in 100 searches
                    compiled at com.x.Y.m(Y.java:12) with CASE_INSENSITIVE | DOTALL

                On the JDK because it is excluded (1 pattern)
                  x+
                    1.0 ms in 100 searches, 0.0% on regop
                    compiled 7 times, at a.B.c(B.java:3)

                On the JDK because it has not been used (1 pattern); --all shows them
                """), report(REPORT));
    }

    @Test
    void tellsOfAFailureAndOfDroppedPatterns() {
        assertShows(
                report("{\"format\":1,\"failure\":\"it broke\",\"dropped\":1200,\"patterns\":[]}"),
                "0 patterns: 0 on regop, 0 on the JDK.",
                "0 searches in 0 ns, 0.0% of them on regop.",
                "The program ran for .*",
                "The agent switched itself off: it broke",
                "Left out because the agent's table was full: 1,200 patterns.");
    }

    @Test
    void countsWhatWasVerifiedAndListsTheDifferences() {
        assertShows(
                report(of(
                        2,
                        i -> "'pattern':'p" + i + "','engine':'regop','verified':50,'knownDifferences':2,'differences':"
                                + (i - 1))),
                ANY_LINES,
                "Verified 100 searches of 2 patterns: 1 difference.",
                "Known bugs of the JDK, in searches that are left to it anyway: 4 differences in 2 patterns.",
                "",
                "Different answers (1 pattern)",
                "  p2",
                "    1 difference in 50 searches verified",
                "    compiled at an unknown place");
    }

    @Test
    void showsTheTopOfAListUnlessAskedForAll() {
        String json = of(13, i -> "'pattern':'p" + i + "','engine':'regop','nanos':" + i);
        assertShows(
                report(json),
                ANY_LINES,
                "Most costly (13 patterns)",
                "  p13",
                ">> 29 >>",
                "  and 3 more; --all shows them");
        assertShows(regop(json, "report", "--all", "-"), ANY_LINES, "  p1", ".*", ".*");
    }

    @Test
    void groupsByReasonAndOnlyCountsColdPatterns() {
        String json = of(
                30,
                i -> "'pattern':'p" + i + "','engine':'jdk','reason':'" + (i > 12 ? "it is not hot" : "r" + i) + "'");
        assertShows(
                report(json),
                ANY_LINES,
                "On the JDK for 2 more reasons; --all shows them",
                "",
                "On the JDK because it is not hot (18 patterns); --all shows them");
        assertShows(regop(json, "report", "--all", "-"), ANY_LINES, "  p12", ANY_LINES, "  p30", ANY_LINES);
    }

    @Test
    void aLongPatternIsCutAndItsLengthGiven() {
        String json = of(1, i -> "'pattern':'" + "x".repeat(300) + "','length':20000,'engine':'regop','nanos':1");
        assertShows(report(json), ANY_LINES, "  " + "x".repeat(200) + "... (20,000 characters)", ANY_LINES);
    }

    @Test
    void noStringCanActOnTheTerminal() {
        String json = """
                {"format":1,"jdk":"@","options":"@","failure":"@","patterns":[
                {"pattern":"@","compiledAt":"@","engine":"jdk","reason":"@"}]}
                """.replace("@", "\\u001B\\u009B\\n\\u202E");
        String out = report(json).out();
        assertEquals(7, out.split("\\Q\\x{1B}\\x{9B}\\n\\x{202E}\\E", -1).length, out);
        assertFalse(report("{\"a\":x\u001B\u009B}").err().strip().chars().anyMatch(Character::isISOControl));
    }

    @Test
    void readsAReportThatWasSavedAgain() {
        assertEquals(report(REPORT), regop(REPORT.replace("\n", "\r\n").getBytes(UTF_16), "report", "-"));
    }

    @Test
    void aReportThatIsCutAnywhereIsCalledCut() {
        for (int end = 1; end < REPORT.strip().length(); end++) {
            assertEquals(
                    new Run(2, "", "regop: (standard input): the JSON is cut short\n"),
                    report(REPORT.substring(0, end)),
                    "at " + end);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                          | this is no report of regop's agent: it is empty
            [1]                         | this is no report of regop's agent: it is not a JSON object
            {"patterns":[]}             | this is no report of regop's agent: "format" is missing
            {"format":"1"}              | "format" is not a whole number
            {"format":1}                | "patterns" is missing
            {"format":1,"patterns":[1]} | "patterns[0]" is not an object
            {"format":2,"patterns":7}   | the report has format 2, and this regop reads format 1
            {"format":1,,}              | the JSON is broken at line 1, column
            {"format":1}{}              | the JSON is broken: more text follows its end on line 1
            {"format":1,"patterns":[{"pattern":"a","engine":"x"}]}             | "patterns[0].engine" is not regop or jdk
            {"format":1,"patterns":[{"pattern":"a","engine":"jdk","uses":-1}]} | "patterns[0].uses" is not a whole number
            """)
    void badInputGetsOneLineWithTheCause(String json, String cause) {
        assertFails(report(json), cause);
    }

    @Test
    void aMissingFileAndEndlessNestingAreErrors() {
        assertFails(regop("", "report", "no-such.json"), "no-such.json: No such file or directory");
        assertFails(report("{\"a\":" + "[".repeat(100_000) + "}"), "nesting depth");
    }

    private static void assertFails(Run run, String cause) {
        assertEquals(new Run(2, "", run.err()), run);
        assertEquals(1, run.err().lines().count(), run.err());
        assertTrue(run.err().contains(cause), run.err());
    }
}
