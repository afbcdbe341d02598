package dev.regop.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.Pattern;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the command's jar from a shell, in a folder that has nothing else of the checkout but the README. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class CliJarIT {
    @TempDir
    Path folder;

    @BeforeEach
    void install() throws IOException {
        Files.copy(Checkout.CLI_JAR, folder.resolve("regop.jar"));
        Files.copy(Page.README.file(), folder.resolve("README.md"));
        Path launcher = Files.writeString(
                folder.resolve("regop"), "#!/bin/sh\nexec \"$JAVA_HOME/bin/java\" -jar regop.jar \"$@\"\n");
        Files.setPosixFilePermissions(launcher, PosixFilePermissions.fromString("rwx------"));
    }

    @Test
    void tellsItsVersion() throws Exception {
        assertEquals(
                List.of("regop " + Checkout.version(), "Java " + Runtime.version()),
                bash("regop --version").lines());
    }

    @ParameterizedTest
    @CsvSource({"gr, grep", "grep --only, --only-matching", "explain --syntax pe, perl"})
    void completesInBash(String typed, String completed) throws Exception {
        // As bash does when Tab is pressed. Outside a real completion, compopt only complains.
        String tab = """
                eval "$(regop completion)"
                COMP_LINE='regop %s' COMP_WORDS=($COMP_LINE) COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                _complete_regop 2> /dev/null
                echo "${COMPREPLY[@]}"
                """;
        assertEquals(List.of(completed), bash(tab.formatted(typed)).lines());
    }

    static Stream<Named<String>> sessions() throws IOException {
        return Page.all().flatMap(page -> page.blocks("console"));
    }

    /** In a block marked {@code console}, a line after {@code $} is typed, and {@code ...} stands for any lines. */
    @ParameterizedTest
    @MethodSource("sessions")
    void printsWhatTheManualShows(String session) throws Exception {
        assertTrue(session.startsWith("$ "), "A session starts with a command");
        for (String exchange : session.substring(2).split("(?m)^\\$ ", -1)) {
            String command = exchange.lines().findFirst().orElseThrow();
            Stream<String> shown =
                    exchange.lines().skip(1).map(line -> line.equals("...") ? ">> left out >>" : Pattern.quote(line));
            assertLinesMatch(shown, bash(command).output().lines(), command);
        }
    }

    static Stream<String> commandsInTheReadme() {
        return Page.README
                .blocks("sh")
                .flatMap(block -> block.getPayload().lines())
                .filter(line -> line.contains("./regop "));
    }

    @ParameterizedTest
    @MethodSource("commandsInTheReadme")
    void theReadmesCommandsSucceed(String command) throws Exception {
        Outcome outcome = bash(command);
        assertEquals(0, outcome.code(), outcome.output());
    }

    /** The commands go through a file, which keeps them UTF-8 whatever the locale of this JVM. */
    private Outcome bash(String commands) throws IOException, InterruptedException {
        Files.writeString(folder.resolve(".commands"), "PATH=$PWD:$PATH\n" + commands + "\n");
        return Outcome.of(folder, List.of("bash", ".commands"));
    }
}
