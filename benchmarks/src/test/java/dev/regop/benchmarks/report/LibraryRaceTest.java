package dev.regop.benchmarks.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.benchmarks.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs a library of one class, built here, in place of the published ones. */
class LibraryRaceTest {
    private static final List<LibraryRace.Library> WORDS =
            List.of(new LibraryRace.Library("words", "Words", Corpus.MARKDOWN, 20));

    @TempDir
    Path folder;

    @Test
    void aLibraryWithTheSameAnswersGetsASpeed() throws IOException, InterruptedException {
        Duel duel = raceAgainst("dev.regop", "[a-z]+").run(WORDS, 1, 1, folder);
        assertEquals(List.of("words", Table.MEAN), List.copyOf(duel.speeds().keySet()));
    }

    @Test
    void anotherAnswerFailsTheRun() throws IOException {
        assertFails("words gave", raceAgainst("dev.regop", "[b-z]+"));
    }

    @Test
    void aClassThatKeptTheJdksEngineFailsTheRun() throws IOException {
        assertFails("Words.class in", raceAgainst("java.util.regex", "[a-z]+"));
    }

    @Test
    void eachLibraryHasItsDriver() {
        for (LibraryRace.Library library : LibraryRace.LIBRARIES) {
            Path source = Path.of("libraries/src/main/java", library.driver().replace('.', '/') + ".java");
            assertTrue(Files.exists(source), source::toString);
        }
    }

    private void assertFails(String reason, LibraryRace race) {
        String message = assertThrows(IllegalStateException.class, () -> race.run(WORDS, 1, 1, folder))
                .getMessage();
        assertTrue(message.contains(reason), message);
    }

    private LibraryRace raceAgainst(String engine, String regex) throws IOException {
        return new LibraryRace(jar("published", "java.util.regex", "[a-z]+"), jar("renamed", engine, regex));
    }

    private Path jar(String name, String engine, String regex) throws IOException {
        Path classes = Files.createDirectory(folder.resolve(name));
        Path source = Files.writeString(classes.resolve("Words.java"), """
                public class Words implements java.util.function.Function<String, String> {
                    public String apply(String text) throws java.util.regex.PatternSyntaxException {
                        return %s.Pattern.compile("%s").matcher(text).replaceAll("w");
                    }
                }
                """.formatted(engine, regex));
        Path jar = folder.resolve(name + ".jar");
        runTool("javac", "-proc:none", "-cp", System.getProperty("java.class.path"), source.toString());
        runTool("jar", "cf", jar.toString(), "-C", classes.toString(), "Words.class");
        return jar;
    }

    private static void runTool(String name, String... arguments) {
        assertEquals(0, ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments));
    }
}
