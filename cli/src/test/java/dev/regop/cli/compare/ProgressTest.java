package dev.regop.cli.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.cli.Regop;
import dev.regop.cli.Run;
import dev.regop.cli.io.Screens;
import dev.regop.cli.io.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgressTest {
    private static final String WIPE = "\r\u001B[K";

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private String sample = "";

    @BeforeEach
    void writeTheSample(@TempDir Path folder) throws IOException {
        sample =
                Files.writeString(folder.resolve("sample"), "ab\n".repeat(2000)).toString();
    }

    private void run(ByteArrayOutputStream output, boolean onScreen, String command, String first) {
        ByteArrayInputStream patterns = new ByteArrayInputStream("a\nb\n".getBytes(UTF_8));
        Terminal terminal = new Terminal(patterns, output, err, new Screens.Fixed(false, onScreen));
        assertEquals(0, Regop.run(terminal, Run.BENCH_TIME, command, first, sample));
    }

    private List<String> stepsShown() {
        return Stream.of(err.toString(UTF_8).replace(WIPE, "\n").split("\n", -1))
                .filter(step -> !step.isEmpty())
                .toList();
    }

    @Test
    void checkCountsThePatterns() {
        run(out, true, "check", "-");
        assertLinesMatch(
                List.of(
                        "[1/2] compiling",
                        "[1/2] comparing answers, 0%",
                        "[1/2] comparing answers, 50%",
                        "[1/2] warming up generated code",
                        ">> 3 >>",
                        "[2/2] compiling",
                        ">> 5 >>",
                        "[2/2] timing java.util.regex"),
                stepsShown());
        assertFalse(out.toString(UTF_8).contains(WIPE));
    }

    @Test
    void benchNamesTheEngine() {
        run(out, true, "bench", "a");
        assertEquals(
                List.of(
                        "comparing answers, 0%",
                        "comparing answers, 50%",
                        "warming up java.util.regex",
                        "timing java.util.regex",
                        "warming up interpreter",
                        "timing interpreter",
                        "warming up generated code",
                        "timing generated code"),
                stepsShown());
    }

    @ParameterizedTest
    @CsvSource({"check, -, (standard input):1: ok a", "bench, a, All three agree"})
    void leavesNoTraceOnAScreenThatShowsBothStreams(String command, String first, String start) {
        run(err, true, command, first);
        String screen = err.toString(UTF_8).replaceAll("(?dm)^.*\r\u001B\\[K", "");
        assertTrue(screen.startsWith(start) && screen.endsWith("\n"), screen);
        assertFalse(screen.contains("timing") || screen.contains("comparing"), screen);
    }

    @ParameterizedTest
    @CsvSource({"check, -", "bench, a"})
    void isNotWrittenToAPipe(String command, String first) {
        run(out, false, command, first);
        assertEquals("", err.toString(UTF_8));
        assertFalse(out.toString(UTF_8).contains(WIPE));
    }
}
