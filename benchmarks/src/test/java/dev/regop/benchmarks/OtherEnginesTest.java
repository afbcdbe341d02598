package dev.regop.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.benchmarks.engines.Contender;
import dev.regop.benchmarks.engines.Input;
import java.io.DataInputStream;
import java.io.IOException;
import java.lang.reflect.Field;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The figures in the README's table of other engines. SafeRE's are checked on JDK 21 and later. */
class OtherEnginesTest {
    private static final Input LONG_TEXT = new Input("ab".repeat(100_000));
    private static final String LOOP = "(?:a|b)*";

    /** The major version of a class file, less this, is the oldest Java that loads it. */
    private static final int CLASS_VERSION_OFFSET = 44;

    /** An engine, one of its classes, and its column in the table. */
    record Rival(Contender engine, String patternClass, int column) {}

    static List<Rival> rivals() {
        return Stream.of(
                        new Rival(Contender.RE2J, "com.google.re2j.Pattern", 4),
                        new Rival(Contender.SAFERE, "org.safere.Pattern", 5))
                .filter(rival -> Contender.available().contains(rival.engine))
                .toList();
    }

    @Test
    void aLongLoopOverflowsTheStackOfTheJdkButNotOfRegop() {
        assertThrows(StackOverflowError.class, () -> Contender.JDK.compile(LOOP).matches(LONG_TEXT));
        assertTrue(Contender.REGOP.compile(LOOP).matches(LONG_TEXT));
    }

    @ParameterizedTest
    @MethodSource("rivals")
    void matchesALongLoop(Rival rival) {
        assertTrue(rival.engine.compile(LOOP).matches(LONG_TEXT));
    }

    @ParameterizedTest
    @MethodSource("rivals")
    void refusesWhatTheJdkAndRegopTake(Rival rival) {
        assertTrue(rival.engine.compile("a{1000}").matches(new Input("a".repeat(1000))));
        Input text = new Input("a".repeat(1001));
        for (String regex : List.of("a{1001}", "(a)\\1", "(?=a)", "(?<=a)", "(?>a)", "a++")) {
            assertThrows(RuntimeException.class, () -> rival.engine.compile(regex), regex);
            assertTrue(Contender.JDK.compile(regex).find(text), regex);
            assertTrue(Contender.REGOP.compile(regex).find(text), regex);
        }
    }

    @ParameterizedTest
    @MethodSource("rivals")
    void hasAJarOfTheStatedSize(Rival rival) throws ClassNotFoundException, IOException, URISyntaxException {
        Path jar = Path.of(Class.forName(rival.patternClass)
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        assertEquals(Math.round(Files.size(jar) / 1e3) + " kB", stated("Jar", rival));
    }

    @ParameterizedTest
    @MethodSource("rivals")
    void isBuiltForTheStatedJava(Rival rival) throws ClassNotFoundException, IOException {
        try (DataInputStream in =
                new DataInputStream(Class.forName(rival.patternClass).getResourceAsStream("Pattern.class"))) {
            in.skipNBytes(6); // The magic number and the minor version.
            assertEquals(String.valueOf(in.readUnsignedShort() - CLASS_VERSION_OFFSET), stated("Oldest Java", rival));
        }
    }

    @Test
    void re2jHasThreeOfTheNineFlags() {
        List<String> flags = constants(java.util.regex.Pattern.class);
        assertEquals(9, flags.size());
        assertEquals(
                3,
                constants(com.google.re2j.Pattern.class).stream()
                        .filter(flags::contains)
                        .count());
    }

    private static List<String> constants(Class<?> type) {
        return Stream.of(type.getFields()).map(Field::getName).toList();
    }

    private static String stated(String row, Rival rival) throws IOException {
        return Files.readAllLines(Path.of("../README.md")).stream()
                .filter(line -> line.startsWith("| " + row + " |"))
                .map(line -> line.split("\\|", -1)[rival.column].strip())
                .findFirst()
                .orElseThrow();
    }
}
