package dev.regop.conformance.agent;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.regop.conformance.cases.CaseFile;
import dev.regop.conformance.model.Tally;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** java.util.regex under the agent: the same answers, and none of the stalls and overflows. */
class AgentIT {
    private static final Path JAR = Path.of("../agent/target/regop-agent.jar");

    /** Quadratic work on so many repeats takes hours. */
    private static final int REPEATS = 1_000_000;

    @Test
    void generatedCasesAndCallsGiveWhatTheyDoWithoutIt() throws IOException, InterruptedException {
        Tally tally = new AgentRun(JAR, "eager").compare(1, 60_000);
        assertEquals(List.of(), tally.failures());
        // Half of the searches only show that a case is within the budget.
        assertTrue(tally.get(AgentRun.ON_REGOP) > tally.get(AgentRun.SEARCHES) / 5, tally::toString);
    }

    @TestFactory
    Stream<DynamicTest> eachHardInputIsAnsweredAtThePatternsFirstUse() {
        return eachRow("hard.tsv", row -> row.get(6));
    }

    @TestFactory
    Stream<DynamicTest> soIsEachLoopOverAllMatches() {
        return eachRow(
                "all-matches.tsv", row -> "" + (Long.parseLong(row.get(5)) * REPEATS + Long.parseLong(row.get(6))));
    }

    private static Stream<DynamicTest> eachRow(String file, Function<List<String>, String> answer) {
        List<List<String>> rows = CaseFile.rows(file);
        return IntStream.range(0, rows.size())
                .mapToObj(i -> dynamicTest(rows.get(i).get(0), () -> {
                    Process java = AgentRun.java(
                                    List.of(new AgentRun(JAR, "").flag("")), HardRows.class, file, "" + i, "" + REPEATS)
                            .redirectErrorStream(true)
                            .start();
                    try {
                        assertTrue(java.waitFor(2, TimeUnit.MINUTES), "It has stalled");
                        assertEquals(
                                answer.apply(rows.get(i)),
                                new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
                    } finally {
                        java.destroyForcibly();
                    }
                }));
    }
}
