package dev.regop.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.Pattern;
import dev.regop.benchmarks.engines.Contender;
import dev.regop.benchmarks.engines.Input;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openjdk.jmh.annotations.Param;

class WorkloadTest {
    @ParameterizedTest
    @EnumSource
    void everyEngineFindsWhatTheJdkFinds(Workload workload) {
        Input[] inputs = workload.inputs();
        long expected = workload.run(Contender.JDK.compile(workload.regex), inputs);
        assertTrue(expected > 0);
        for (Contender engine : Contender.available()) {
            assertEquals(expected, workload.run(engine.compile(workload.regex), inputs), engine.name());
        }
    }

    @Test
    void theHotSuitesLeaveNoWorkloadOut() throws NoSuchFieldException {
        List<Workload> shortMatches = workloadsOf(ShortMatchBenchmark.class);
        assertEquals(Workload.shortMatches(), shortMatches);
        assertEquals(
                List.of(Workload.values()),
                Stream.concat(shortMatches.stream(), workloadsOf(LongScanBenchmark.class).stream())
                        .toList());
    }

    private static List<Workload> workloadsOf(Class<?> benchmark) throws NoSuchFieldException {
        return Stream.of(benchmark
                        .getField("workload")
                        .getAnnotation(Param.class)
                        .value())
                .map(Workload::valueOf)
                .toList();
    }

    @Test
    void aWrongAnswerFailsTheBenchmark() {
        Input[] inputs = Workload.UUID.inputs();
        assertThrows(IllegalStateException.class, () -> Workload.UUID.verify(Contender.REGOP.compile(".*"), inputs));
    }

    @Test
    void safeReTakesPartWhereItCanRun() {
        assertEquals(Runtime.version().feature() >= 21, Contender.available().contains(Contender.SAFERE));
    }

    @ParameterizedTest
    @EnumSource
    void aHardCaseExpectsWhatTheJdkSaysOfASmallInput(HardCase hard) {
        String text = hard.text(8);
        assertEquals(
                hard.isFound,
                java.util.regex.Pattern.compile(hard.regex).matcher(text).find());
        assertEquals(hard.isFound, Pattern.compile(hard.regex).matcher(text).find());
    }
}
