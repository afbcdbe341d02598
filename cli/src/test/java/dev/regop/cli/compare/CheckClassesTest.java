package dev.regop.cli.compare;

import static dev.regop.cli.Run.regop;
import static dev.regop.cli.Samples.zip;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.cli.Run;
import dev.regop.cli.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckClassesTest {
    private static final String ANY_LINES = ">> >>";

    @TempDir
    Path folder;

    private byte[] classWith(String statements) throws IOException {
        return Samples.classWith(folder, statements);
    }

    private String write(String name, byte[] bytes) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.write(file, bytes).toString();
    }

    private static void assertLines(String text, String... lines) {
        assertLinesMatch(List.of(lines), text.lines().toList());
    }

    private static void assertError(String message, String... args) {
        assertEquals(new Run(2, "", "regop: " + message + "\n"), regop("", args));
    }

    @Test
    void checksEachPatternOnceWithItsFlagsAndNamesItsPlaces() throws IOException {
        String file = write("Sample.class", classWith("""
                s.split("(");
                Pattern.compile("(", Pattern.LITERAL | Pattern.DOTALL);
                s.matches("(");
                s.matches(s);
                """));
        Run run = regop("", "check", file);
        assertLines(
                run.out(),
                "Sample.run(Sample.java:2): FAIL (",
                "  in        " + file,
                "  also at   Sample.run(Sample.java:4)",
                "  compiles  no: .*",
                ANY_LINES,
                "Sample.run(Sample.java:3): ok (",
                "  in        " + file,
                "  flags     LITERAL | DOTALL",
                ANY_LINES,
                "2 patterns: 1 ok, 1 failed.",
                "Read 1 class.",
                "Not checked: 1 call whose pattern or flags are not constant.");
        assertEquals(1, run.code());
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.jar", "a.WAR", "a.ear", "a.zip", "no-extension"})
    void readsArchivesAndThoseInThem(String name) throws IOException {
        byte[] library = zip(Map.of("Sample.class", classWith("s.split(\"a+\");")));
        String file = write(name, zip(Map.of("BOOT-INF/lib/b.jar", library, "notes.txt", new byte[1])));
        Run run = regop("", "check", file);
        assertLines(
                run.out(),
                "Sample.run(Sample.java:2): ok a+",
                "  in        " + file + "!/BOOT-INF/lib/b.jar",
                ANY_LINES);
        assertEquals(Run.success(run.out()), run);
    }

    @Test
    void takesSeveralOperandsAndThenASample() throws IOException {
        String jar = write("a.jar", zip(Map.of("Sample.class", classWith("Pattern.compile(\"a\", 2);"))));
        write("app/lib/b.jar", zip(Map.of("Sample.class", classWith("s.split(\"b\");"))));
        write("app/x/Sample.class", classWith("s.split(\"c\");"));
        String sample = write("sample", "aA\n".getBytes(UTF_8));
        Run run = regop("", "check", jar, folder.resolve("app").toString(), sample);
        assertLines(
                run.out(),
                ANY_LINES,
                "  agrees    yes, on 2 matches in 1 line",
                ANY_LINES,
                "3 patterns: 3 ok, 0 failed.",
                "Read 3 classes.",
                "By geometric mean over 3 patterns.*");
        assertError(
                sample + ": this is no jar, folder or class file, and a sample has to come last",
                "check",
                jar,
                sample,
                jar);
        assertError(jar + ": only one sample may follow a list of patterns", "check", sample, sample, jar);
    }

    @Test
    void warnsOfEachEntryThatItSkipsAndChecksTheRest() throws IOException {
        byte[] good = classWith("s.split(\"a+\");");
        byte[] future = good.clone();
        future[6] = 1;
        byte[] deep = zip(Map.of("Sample.class", good));
        for (int i = 0; i < 3; i++) {
            deep = zip(Map.of("n.jar", deep));
        }
        String jar = write(
                "a.jar",
                zip(Map.of(
                        "a.class",
                        Arrays.copyOf(good, good.length / 2),
                        "b\u001B.class",
                        new byte[0],
                        "c.class",
                        future,
                        "d.class",
                        new byte[(16 << 20) + 1],
                        "e.jar",
                        Arrays.copyOf(deep, deep.length / 2),
                        "f.jar",
                        deep,
                        "g.class",
                        good)));
        Run run = regop("", "check", jar);
        assertLines(
                run.err().replace("regop: " + jar + "!/", ""),
                "a.class: warning: skipped: the class file is damaged",
                "b\\x{1B}.class: warning: skipped: it is no class file",
                "c.class: warning: skipped: Unsupported class file major version 317",
                "d.class: warning: skipped: it is larger than 16 MB",
                "e.jar: warning: skipped: it is damaged or no zip archive .*",
                "f.jar!/n.jar!/n.jar!/n.jar: warning: skipped: archives are nested more than 4 deep");
        assertLines(run.out(), ANY_LINES, "1 pattern: 1 ok, 0 failed.", "Read 1 class.", "Skipped with a warning: 6.");
        assertEquals(0, run.code());
    }

    @Test
    void anEntryWithDamagedBytesIsSkipped() throws IOException {
        byte[] good = classWith("s.split(\"a+\");");
        byte[] archive = zip(Map.of("a.class", good, "b.class", good));
        archive[150] ^= 1;
        String jar = write("a.jar", archive);
        Run run = regop("", "check", jar);
        assertLines(run.err().replace(jar, ""), "regop: !/a.class: warning: skipped: .+");
        assertTrue(run.out().contains("1 pattern: 1 ok"), run.out());
    }

    @Test
    void classesWithoutPatternsPass() throws IOException {
        assertEquals(
                Run.success("0 patterns: 0 ok, 0 failed.\nRead 1 class.\n"),
                regop("", "check", write("Sample.class", classWith(""))));
    }

    @Test
    void anOperandThatCannotBeCheckedIsAnError() throws IOException {
        assertError("no-such.jar: No such file or directory", "check", "no-such.jar");
        assertError("no-folder: No such file or directory", "check", "no-folder", "a.jar", "b.jar");
        assertError(folder + ": there are no classes to check", "check", folder.toString());
        String text = write("text.jar", "text".getBytes(UTF_8));
        assertError(text + ": it is damaged or no zip archive (zip END header not found)", "check", text);
        for (String option : List.of("-i", "-P")) {
            assertError(
                    "patterns in classes have Java's syntax and their own flags, so no option may set these",
                    "check",
                    option,
                    text);
        }
    }

    @Test
    void aPatternCannotActOnTheTerminal() throws IOException {
        Run run = regop("", "check", write("Sample.class", classWith("s.split(\"\\n\\\\p{\\033c}\");")));
        assertLines(run.out(), "Sample.run(Sample.java:2): FAIL \\n\\p{\\x{1B}c}", ANY_LINES);
        assertFalse(run.out().contains("\u001B"), run.out());
    }

    @Test
    void showsAFewPlacesUnlessAskedForAll() throws IOException {
        String file = write("Sample.class", classWith("s.split(\"a\");\n".repeat(8)));
        assertTrue(regop("", "check", file).out().contains(":6)\n            and 3 more; --all shows them\n"));
        assertTrue(regop("", "check", "--all", file).out().contains("Sample.java:9"));
    }

    @Test
    void jsonHasPlacesAndKeepsHalfASurrogatePair() throws IOException {
        String file = write("Sample.class", classWith("Pattern.compile(\"\\ud800\", 8); s.split(s);"));
        String json = regop("", "check", "--json", file).out();
        assertTrue(json.startsWith("{\"patterns\":[{\"pattern\":\"\\uD800\",\"flags\":[\"MULTILINE\"],"), json);
        assertTrue(json.contains("Sample.class\",\"class\":\"Sample\",\"member\":\"run\",\"line\":2}]"), json);
        assertTrue(json.contains("\"classes\":1,\"callsNotConstant\":1,\"skipped\":0"), json);
    }
}
