package dev.regop.project;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's walk-throughs still fit the engine: the lines that a diff keeps or removes are in its sources. */
class DiffExamplesTest {
    private static final List<String> SOURCES = new ArrayList<>();

    @BeforeAll
    static void readTheEngine() throws IOException {
        for (String module : List.of("engine-ir", "engine-runtime")) {
            try (Stream<Path> files = Files.walk(Checkout.ROOT.resolve(module + "/src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    SOURCES.add(unindented(Files.readString(file).lines()));
                }
            }
        }
    }

    static Stream<Named<String>> changes() throws IOException {
        return Page.all()
                .flatMap(page -> page.blocks("diff"))
                .map(diff -> Named.of(diff.getName(), linesBefore(diff.getPayload())))
                .filter(lines -> !lines.getPayload().isEmpty());
    }

    @ParameterizedTest
    @MethodSource("changes")
    void fitsOneFile(String lines) {
        assertEquals(1, SOURCES.stream().filter(file -> file.contains(lines)).count(), lines);
    }

    private static String linesBefore(String diff) {
        return unindented(diff.lines().filter(line -> !line.startsWith("+")).map(line -> line.substring(1)));
    }

    private static String unindented(Stream<String> lines) {
        return lines.map(line -> "\n" + line.strip()).collect(joining());
    }
}
