package dev.regop.cli.compare;

import static dev.regop.cli.Run.regop;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.cli.Run;
import java.nio.charset.Charset;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BenchCommandTest {
    @Test
    void timesThreeEnginesThatAgree() {
        Run run = regop("a1 B22\nnone\nc333\n", "bench", "-i", "([a-c])\\d+", "-");
        assertEquals(0, run.code(), run.err());
        assertLinesMatch(
                Stream.of(
                        "All three agree on every match and group in 3 lines.",
                        "",
                        "engine +matches +ns per line +speed",
                        "java.util.regex +3 +[\\d,.]+ +1.0x",
                        "interpreter +3 +[\\d,.]+ +[\\d.]+x",
                        "generated code +3 +[\\d,.]+ +[\\d.]+x"),
                run.out().lines());
    }

    @Test
    void showsWhereTheJdkLeaksACapture() {
        String expected = """
                The engines disagree on line 2:
                java.util.regex  (0,1)(0,1)
                interpreter      (0,1)(unset)
                generated code   (0,1)(unset)
                """;
        assertEquals(new Run(1, expected, ""), regop("b\na\n", "bench", "(?=(a))x|a", "-"));
    }

    @Test
    void showsWhereTheJdkOverflowsItsStack() {
        Run run = regop("ab".repeat(500_000), "bench", "(?:a|b)+", "-");
        assertEquals(1, run.code());
        assertTrue(run.out().contains("java.util.regex  StackOverflowError\ninterpreter      (0,1000000)"), run.out());
    }

    @Test
    void warnsOfAFileThatIsNoTextInAnyEncodingThatItGuesses() {
        byte[] unmarked = "a\n".getBytes(Charset.forName("UTF-32LE"));
        assertEquals(
                "regop: (standard input): warning: it has a NUL, so it is binary or needs another --encoding\n",
                regop(unmarked, "bench", "a", "-").err());
        assertEquals(
                "", regop(unmarked, "bench", "--encoding=UTF-32LE", "a", "-").err());
    }

    @Test
    void refusesAnEmptyFile() {
        assertEquals(
                new Run(2, "", "regop: (standard input): there are no lines to search\n"),
                regop("", "bench", "a", "-"));
    }
}
