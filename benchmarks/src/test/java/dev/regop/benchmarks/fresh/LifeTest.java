package dev.regop.benchmarks.fresh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.benchmarks.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LifeTest {
    @TempDir
    Path folder;

    @Test
    void milestonesRunUpToTheLastUse() {
        assertArrayEquals(new int[] {1, 2, 5, 10, 20, 50, 100}, Life.milestones(100));
    }

    @ParameterizedTest
    @MethodSource("dev.regop.benchmarks.Workload#shortMatches")
    void noEarlierLifeHoldsThePatternOrRepeatsAnother(Workload timed) {
        List<String> earlier = Life.earlierLives(timed, 1_000).stream()
                .map(Life.Earlier::regex)
                .toList();
        assertFalse(earlier.isEmpty());
        assertTrue(earlier.stream().noneMatch(regex -> regex.contains(timed.regex)));
        assertEquals(earlier.size(), earlier.stream().distinct().count());
    }

    @Test
    void theSumsAreThoseOfEachUseInTurn() throws IOException, InterruptedException {
        Texts.write(folder.resolve("HAS_DIGIT"), List.of("1", "none", "2"));
        List<String> sums = live("REGOP", "-Xlog:disable").stream()
                .map(line -> line.split(" ", -1)[1])
                .toList();
        assertEquals(List.of("1", "1", "3", "7"), sums);
    }

    /** The clock starts after the harness's last class is loaded, and neither engine may have run by then. */
    @ParameterizedTest
    @CsvSource({"JDK, java.util.regex.Pattern", "REGOP, dev.regop.Pattern"})
    void inANewJvmTheEngineIsLoadedAfterAllOfTheHarness(String engine, String engineClass)
            throws IOException, InterruptedException {
        Texts.write(folder.resolve("HAS_DIGIT"), List.of("1"));
        List<String> loaded = live(engine, "-Xlog:class+load::none").stream()
                .map(line -> line.split(" ", -1)[0])
                .toList();
        int first = loaded.indexOf(engineClass);
        assertTrue(first > 0);
        assertEquals(
                List.of(),
                loaded.subList(first, loaded.size()).stream()
                        .filter(name -> name.startsWith("dev.regop.benchmarks"))
                        .toList());
        assertEquals(
                List.of(),
                loaded.subList(0, first).stream()
                        .filter(name -> name.contains("$$Lambda"))
                        .toList());
    }

    private List<String> live(String engine, String flag) throws IOException, InterruptedException {
        Path output = folder.resolve("output");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = System.getProperty("java.class.path");
        Process process = new ProcessBuilder(
                        java,
                        flag,
                        "-cp",
                        classPath,
                        Life.class.getName(),
                        engine,
                        "HAS_DIGIT",
                        "10",
                        "NEW",
                        folder.toString())
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        assertEquals(0, process.waitFor());
        return Files.readAllLines(output);
    }
}
