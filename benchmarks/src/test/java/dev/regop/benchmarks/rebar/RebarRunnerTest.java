package dev.regop.benchmarks.rebar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.Matcher;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class RebarRunnerTest {
    private static final String THREE_RUNS =
            item("max-iters", "3") + item("max-time", "18446744073709551615") + item("max-warmup-iters", "2");

    @Test
    void countsByEachModel() {
        assertCount(3, "compile", "\\d+", "1:22\n333");
        assertCount(4, "count", "a*", "baac");
        assertCount(1 + 2 + 3 + 4, "count-spans", "[^ ]+", "aé €😀");
        assertCount(3 + 2, "count-captures", "(a)(b)|(c)", "ab c");
        assertCount(3, "grep", "a\\z|^\\z", "a\r\n\nb\ra\rb\naa");
        assertCount(2 + 1 + 2, "grep-captures", "(a)|b", "ab\nc\na\n");
    }

    @Test
    void whatTheCompileModelTimesEndsWithTheFirstAnswerOfANewPattern() {
        Model<?> model = Model.of(new Klv(request("compile", "\\d+", "a1:22").getBytes(UTF_8)));
        Matcher first =
                assertInstanceOf(Model.FirstAnswer.class, model.work().get()).matcher();
        Matcher again =
                assertInstanceOf(Model.FirstAnswer.class, model.work().get()).matcher();
        assertEquals("1", first.group());
        assertNotSame(first.pattern(), again.pattern());
        assertCount(0, "compile", "\\d+", "none");
    }

    @Test
    void followsTheTwoFlags() {
        assertCount(1, "count", "é", "éÉ", item("case-insensitive", "true"), item("unicode", "false"));
        assertCount(2, "count", "é", "éÉ", item("case-insensitive", "true"), item("unicode", "true"));
    }

    @Test
    void stopsAtTheFirstLimit() {
        String request = request("count", "a", "a");
        assertEquals(
                1, run(request + item("max-iters", "9") + item("max-time", "0")).size());
        assertEquals(0, run(request + item("max-iters", "0")).size());
    }

    @Test
    void runsRegexReduxAndChecksItsResult() {
        String input = ">one\nagggtaaa\ntHaNcc\n>two\ntttacccgBY\n";
        // The DNA ends as agggtaaa|cctttacccg|, whose two bars and all between become one hyphen.
        assertEquals(
                new RegexRedux(List.of(1L, 1L, 0L, 0L, 0L, 0L, 0L, 0L, 0L), List.of(37, 24, 9)),
                RegexRedux.run(input, 0));
        assertRefused("regex-redux gave", item("model", "regex-redux") + item("haystack", input) + THREE_RUNS);
    }

    @Test
    void namesWhatIsWrongWithARequest() {
        assertRefused("expected one model, but got 0", "");
        assertRefused("colon is missing", "model:5");
        assertRefused("the length of model is not a number", "model:-1:count\n");
        assertRefused("newline after 4 bytes", "model:4:count\n");
        assertRefused("newline after 99999999999 bytes", "model:99999999999:count\n");
        assertRefused("unknown model dance", request("dance", "a", "a"));
        assertRefused("expected one pattern, but got 2", request("count", "a", "a") + item("pattern", "b"));
        assertRefused("unicode is neither", request("count", "a", "a") + item("unicode", "yes"));
        assertRefused("haystack is not UTF-8", "haystack:1:\u00ff\n");
    }

    private static void assertCount(long count, String model, String pattern, String haystack, String... more) {
        assertLinesMatch(
                Collections.nCopies(3, "\\d+," + count),
                run(request(model, pattern, haystack) + THREE_RUNS + String.join("", more)));
    }

    private static void assertRefused(String reason, String bytes) {
        String message = assertThrows(IllegalArgumentException.class, () -> RebarRunner.run(bytes.getBytes(ISO_8859_1)))
                .getMessage();
        assertTrue(message.contains(reason), message);
    }

    private static List<String> run(String request) {
        return RebarRunner.run(request.getBytes(UTF_8)).lines().toList();
    }

    private static String request(String model, String pattern, String haystack) {
        return item("name", "test") + item("model", model) + item("pattern", pattern) + item("haystack", haystack);
    }

    private static String item(String key, String value) {
        return key + ":" + value.getBytes(UTF_8).length + ":" + value + "\n";
    }
}
