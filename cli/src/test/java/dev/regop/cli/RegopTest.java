package dev.regop.cli;

import static dev.regop.cli.Run.regop;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegopTest {
    @Test
    void explainsTheHotPlan() {
        Run run = regop("", "explain", "foo(\\w+)bar");
        assertEquals(0, run.code());
        for (String part :
                List.of("anchored \"foo\" at 0", "floating \"bar\" at 4..inf", "minlen 7", "engine: generated code")) {
            assertTrue(run.out().contains(part), run.out());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"grep", "explain", "diagram"})
    void pointsAtTheFaultInAPattern(String command) {
        Run run = regop("", command, "é\tb**");
        assertEquals(2, run.code());
        assertLinesMatch(
                List.of("regop: .+", "  é b**", "      ^"), run.err().lines().toList());
    }

    @Test
    void takesAReplacementCharacterInAFileOfPatterns() {
        assertEquals(0, regop("caf\uFFFD\n", "check", "-").code());
    }

    @ParameterizedTest
    @ValueSource(strings = {"grep", "explain", "diagram"})
    void refusesAPatternThatTheLocaleHasDamaged(String command) {
        Run run = regop("", command, "caf\uFFFD");
        assertEquals(2, run.code());
        assertTrue(run.err().contains("UTF-8 locale"), run.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "gerp", "grep", "grep --nonsense a", "bench a", "check", "diagram", "explain a b"})
    void reportsBadUsageWithoutAStackTrace(String arguments) {
        Run run = regop("", arguments.isEmpty() ? new String[0] : arguments.split(" ", -1));
        assertEquals(2, run.code());
        assertEquals("", run.out());
        assertTrue(run.err().startsWith("regop: "), run.err());
        assertFalse(run.err().contains("Exception"), run.err());
    }

    @Test
    void helpsWithEachCommand() {
        assertTrue(regop("", "--help").out().contains("explain"));
        Run run = regop("", "grep", "--help");
        assertEquals(0, run.code());
        assertTrue(run.out().contains("--only-matching"), run.out());
    }
}
