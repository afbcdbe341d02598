package dev.regop.cli.grep;

import static dev.regop.cli.Run.regop;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.regop.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares output, messages and exit code with GNU grep's, on real logs, for every option that the two share. */
class GnuGrepAgreementTest {
    /** Tests run in the module's directory. */
    private static final Path LOGS = Path.of("../../shared/race/data");

    private static final List<String> NAMES =
            List.of("hadoop.log", "hdfs.log", "linux.log", "openssh.log", "unstructured-to-json.log");

    /** Each has a syntax, then patterns. Some could match across lines, and some cannot be searched a buffer at a time. */
    private static final List<List<String>> SEARCHES = List.of(
            List.of("-G", "Failed\\|error"),
            List.of("-G", "\\([0-9]\\)\\1\\1"),
            List.of("-G", "^.*[a-z]$"),
            List.of("-E", "user|user [a-z]+|[0-9]+\\.[0-9]"),
            List.of("-E", "[^a-z]{30}", "\\<ro+t"),
            List.of("-E", "x*"),
            List.of("-P", "\\b\\d{1,3}(?:\\.\\d{1,3}){3}\\b"),
            List.of("-P", "(?<=for )\\w+(?!\\s\\d)"),
            List.of("-P", "\\d\\s+[A-Z]"),
            List.of("-F", "ssh", "sshd[", "blk_-", "."),
            List.of("-F", "in no log"));

    @TempDir
    Path folder;

    @BeforeEach
    void needsGrepAndTheLogs() throws Exception {
        GnuGrep.assumeInstalled();
        assumeTrue(
                Files.isDirectory(LOGS), "The logs in " + LOGS.toAbsolutePath().normalize() + " are missing");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-H",
                "-h",
                "-i",
                "-v",
                "-c",
                "-n",
                "-o",
                "-l",
                "-q",
                "-w",
                "-x",
                "-a",
                "-m 3",
                "-m 0",
                "-A 2",
                "-B 3",
                "-C 1",
                "-2",
                "-1n12",
                "-cv",
                "-lv",
                "-cl",
                "-onw",
                "-oi",
                "-cvx",
                "-ov -C1",
                "-on -A1",
                "-nv -B2 -A1",
                "-n -m2 -A3",
                "-nv -m5 -C2",
                "-c -m7",
                "-n -A0",
                "-A1 -C4 -Hh",
                "-n -B900",
                "--color=always -n -C1",
                "--color=always -ow",
                "--color=always -v -A1",
                "--color=always -c",
                "--color=always -l",
                "--colour=never",
                "--ignore-case --word-regexp --count --no-filename --max-count=40 --text",
                "--invert-match --line-regexp --line-number --with-filename --context=1",
                "--only-matching --after-context=1 --before-context 2",
                "--files-with-matches",
                "--quiet",
                "--silent"
            })
    void agreesOnTwoLogsForEachSearch(String options) throws Exception {
        for (List<String> search : SEARCHES) {
            List<String> arguments = new ArrayList<>(List.of(options.split(" ", -1)));
            arguments.add(search.get(0));
            search.stream().skip(1).forEach(pattern -> arguments.addAll(List.of("-e", pattern)));
            int turn = SEARCHES.indexOf(search) + Math.floorMod(options.hashCode(), NAMES.size());
            arguments.addAll(List.of(log(NAMES.get(turn % NAMES.size())), log(NAMES.get((turn + 2) % NAMES.size()))));
            assertAgree(arguments.toArray(String[]::new));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"-n", "-H", "-c", "-cH", "-l", "-C2"})
    void agreesOnOneFileAndOnStandardInput(String option) throws Exception {
        assertAgree(option, "--basic-regexp", "Invalid user", log("openssh.log"));
        assertAgree(option, "--extended-regexp", "Invalid user");
        assertAgree(option, "--perl-regexp", "--regexp=root", "-", log("linux.log"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-n", "-o", "-cw", "-ci", "-cx", "-cv"})
    void javaSyntaxAgreesWithPerlSyntax(String option) throws Exception {
        for (String pattern : List.of("[Uu]ser \\w+", "^.*\\d$", "\\d+?\\.|\\[", "(\\w)\\1(?!\\s)")) {
            assertSame(gnu(option, "-P", pattern), ours(option, pattern), pattern);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"-n", "-o", "-ow", "-x", "-ci", "-cv"})
    void agreesOnFilesOfPatterns(String option) throws Exception {
        List<String> lines = Files.readAllLines(LOGS.resolve("openssh.log"));
        String wholeLines = write("lines", String.join("\n", lines.subList(100, 400)));
        String words = write(
                "words",
                lines.stream()
                        .flatMap(line -> Stream.of(line.split("[^A-Za-z]+", -1)))
                        .filter(word -> word.length() > 3)
                        .distinct()
                        .collect(joining("\n", "", "\n")));
        assertAgreeButForWarning("the white space", option, "--fixed-strings", "--file", wholeLines);
        assertAgreeButForWarning("the white space", option, "-F", "-f", words, "-f", wholeLines, log("linux.log"), "-");
        assertAgree(option, "-E", "-f", words, "-e", "([0-9])\\1", log("linux.log"));
        assertAgreeButForWarning("an empty line", option, "-G", "-f", write("blank line", "root\n\n"));
        assertAgree(option, "-G", "-f", write("empty", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-r", "-rc", "-rl", "-rh", "--recursive"})
    void agreesOnATreeButForTheOrderOfFiles(String option) throws Exception {
        Path deep = Files.createDirectories(folder.resolve("a/b"));
        Files.createDirectory(folder.resolve("empty"));
        Files.copy(LOGS.resolve("linux.log"), deep.resolve("one"));
        Files.copy(LOGS.resolve("openssh.log"), folder.resolve(".two"));
        Files.createSymbolicLink(deep.resolve("circle"), folder);
        for (String start : List.of(folder.toString(), folder + "/", deep + "/one", deep + "/circle")) {
            String[] arguments = {option, "-G", "failure", start};
            assertSame(sorted(gnu(arguments)), sorted(ours(arguments)), start);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"-n", "-c", "-l", "-q", "-o", "-a", "-ac", "-v", "-C1"})
    void agreesOnBinaryAndUnreadableFiles(String option) throws Exception {
        String binary = write("binary", "root\0root\n" + Files.readString(LOGS.resolve("linux.log")));
        assertAgree(option, "-G", "root", "-", binary);
        assertAgree(option, "-G", "in no log", binary);
        assertAgree(option, "-G", "root", folder + "/missing", log("linux.log"));
    }

    @Test
    void agreesOnALogThatIsLargeEnoughToBeCountedInSlices() throws Exception {
        String large =
                write("large", Files.readString(LOGS.resolve("hadoop.log")).repeat(100));
        assertAgree("-En", "-C3", "FATAL|Exception", large);
        assertAgree("-Ecv", "INFO", large);
        assertAgree("-Ecw", "[0-9]{5}", large);
        assertAgree("-Ec", "-m50000", "", large);
        assertAgree("-E", "-m1", "ERROR", large, large);
    }

    private static void assertAgree(String... arguments) throws Exception {
        assertSame(gnu(arguments), ours(arguments), String.join(" ", arguments));
    }

    /** GNU grep does not warn of what cannot be seen in a file of patterns. */
    private static void assertAgreeButForWarning(String warning, String... arguments) throws Exception {
        Run run = ours(arguments);
        String otherMessages = run.err().replaceFirst("regop: .*: warning: " + warning + " .*\n", "");
        assertSame(gnu(arguments), new Run(run.code(), run.out(), otherMessages), String.join(" ", arguments));
    }

    /** Line by line, so that a failure shows one line and not a megabyte. */
    private static void assertSame(Run expected, Run actual, String command) {
        assertEquals(expected.err(), actual.err(), command);
        assertIterableEquals(
                List.of(expected.out().split("\n", -1)), List.of(actual.out().split("\n", -1)), command);
        assertEquals(expected.code(), actual.code(), command);
    }

    private static Run gnu(String... arguments) throws IOException, InterruptedException {
        return GnuGrep.run(LOGS.resolve("openssh.log"), List.of(arguments));
    }

    private static Run ours(String... arguments) throws IOException {
        return regop(
                Files.readAllBytes(LOGS.resolve("openssh.log")),
                Stream.concat(Stream.of("grep"), Stream.of(arguments)).toArray(String[]::new));
    }

    private static Run sorted(Run run) {
        return new Run(run.code(), run.out().lines().sorted().collect(joining("\n")), run.err());
    }

    private static String log(String name) {
        return LOGS.resolve(name).toString();
    }

    private String write(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content).toString();
    }
}
