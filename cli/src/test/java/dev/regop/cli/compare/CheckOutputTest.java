package dev.regop.cli.compare;

import static dev.regop.cli.Run.regop;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckOutputTest {
    private static final String LONG_LIST = "a\n".repeat(19) + "(\n(a)\\1\n";

    private static List<String> unindented(Run run) {
        return run.out()
                .lines()
                .filter(line -> !line.isEmpty() && !line.startsWith(" "))
                .toList();
    }

    @Test
    void aLongListShowsOnlyItsProblems() {
        Run run = regop(LONG_LIST, "check", "-");
        assertEquals(
                List.of(
                        "(standard input):20: FAIL (",
                        "(standard input):21: ok (a)\\1",
                        "21 patterns: 20 ok, 1 failed.",
                        "Not linear: 1. Without a problem: 19, which --all shows."),
                unindented(run));
        assertEquals(1, run.code());
    }

    @Test
    void twentyPatternsAreAllShownAndMoreOnRequest() {
        assertEquals(21, unindented(regop("a\n".repeat(20), "check", "-")).size());
        assertEquals(22, unindented(regop(LONG_LIST, "check", "--all", "-")).size());
    }

    @Test
    void jsonIsOneDocumentWithEveryFinding() {
        Run run = regop("(\"é\u001B)\\1\na{2,1}\n", "check", "--json", "-i", "-");
        String expected = """
                {"patterns":[\
                {"pattern":"(\\"\\u00E9\\u001B)\\\\1","flags":["CASE_INSENSITIVE","UNICODE_CASE"],\
                "places":[{"file":"(standard input)","class":null,"member":null,"line":1}],\
                "ok":true,"compiles":true,"error":null,"linear":false,\
                "whyNotLinear":"it has a back-reference at index 5",\
                "plan":[...],"agrees":null,"comparison":[],"speedUp":null},\
                {"pattern":"a{2,1}","flags":["CASE_INSENSITIVE","UNICODE_CASE"],\
                "places":[{"file":"(standard input)","class":null,"member":null,"line":2}],\
                "ok":false,"compiles":false,"error":"The maximum count is below the minimum\\n  a{2,1}\\n       ^",\
                "linear":null,"whyNotLinear":null,"plan":[],"agrees":null,"comparison":[],"speedUp":null}],\
                "summary":{"patterns":2,"ok":1,"failed":1,"notLinear":1,\
                "classes":0,"callsNotConstant":0,"skipped":0,"speedUp":null}}
                """;
        assertEquals(expected, run.out().replaceFirst("\"plan\":\\[\".*?\"],\"agrees", "\"plan\":[...],\"agrees"));
        assertEquals(1, run.code());
    }

    @Test
    void jsonLeavesNothingOutOfALongList() {
        assertEquals(22, regop(LONG_LIST, "check", "--json", "-").out().split("\"pattern\":", -1).length);
    }

    @Test
    void jsonHasTheComparisonOnASample(@TempDir Path folder) throws IOException {
        String sample = Files.writeString(folder.resolve("sample"), "ba\n").toString();
        String json = regop("a\n(?=(a))x|\\w\n", "check", "--json", "-", sample).out();
        assertLinesMatch(
                List.of(".*\"agrees\":true,\"comparison\":\\[\"yes, on 1 match in 1 line\"],\"speedUp\":\\d.*"),
                json.lines().toList());
        assertTrue(json.contains("\"agrees\":false,\"comparison\":[\"no, on line 1 of the sample\",\"java"), json);
    }
}
