package dev.regop.hotspot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Once C2 has compiled its caller, a new matcher is not allocated. With {@code -Xbatch} the program waits for each
 * compilation, so counts of calls decide what is compiled, and the machine's load does not.
 */
class EscapeAnalysisTest {
    private static final String HINT = "Bytes per line. -XX:+PrintInlining shows which method was not inlined.";

    @ParameterizedTest
    @CsvSource({"\\d+, false", "(\\d+), false", "user=\\d+, true", "(\\w+)=(\\d+), true"})
    void findAllocatesNothing(String regex, boolean hasPrefilter) throws IOException, InterruptedException {
        List<String> lines = run("-XX:+DoEscapeAnalysis", "find", regex);
        String plan = String.join("\n", lines);
        assertTrue(plan.contains("engine: generated code"), plan);
        assertEquals(hasPrefilter, plan.contains("start: find"), plan);
        assertEquals("0", lines.get(0), HINT);
    }

    @Test
    void matchesAllocatesNothing() throws IOException, InterruptedException {
        assertEquals(
                "0", run("-XX:+DoEscapeAnalysis", "matches", "[a-z ]+=(\\d+)").get(0), HINT);
    }

    @Test
    void theCountSeesAMatcherThatIsAllocated() throws IOException, InterruptedException {
        assertTrue(Integer.parseInt(run("-XX:-DoEscapeAnalysis", "find", "\\d+").get(0)) > 0);
    }

    private static List<String> run(String flag, String method, String regex) throws IOException, InterruptedException {
        return Fork.run(
                List.of("-Xbatch", "-XX:+UseSerialGC", "-Dregop.background=false", flag),
                MatcherPerLine.class,
                method,
                regex);
    }
}
