package dev.regop.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.cli.io.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher and the real jar in a mock checkout, whose {@code mvn} only copies that jar into place. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class LauncherIT {
    private static final String BUILD_OUTPUT = "regop: building...\nmaven speaks\n";
    private static final String JAR_ALONE = "\"$JAVA_HOME/bin/java\" -jar \"$JAR\"";

    @TempDir
    Path home;

    private Path checkout;
    private final Map<String, String> environment = new HashMap<>();

    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = Files.createDirectory(home.resolve("a checkout"));
        Files.copy(Path.of("../regop"), checkout.resolve("regop"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.createFile(checkout.resolve("pom.xml"));
        for (String module : List.of("cli", "engine-ir")) {
            Files.createDirectories(checkout.resolve(module + "/src/main"));
            Files.createFile(checkout.resolve(module + "/pom.xml"));
        }
        Path bin = Files.createDirectory(home.resolve("bin"));
        Files.createSymbolicLink(bin.resolve("regop"), Path.of("../a checkout/regop"));
        mockMaven("cat > /dev/null; echo maven speaks; mkdir -p cli/target; cp \"$JAR\" cli/target");
        environment.put("JAR", Path.of("target/regop.jar").toAbsolutePath().toString());
        environment.put("PATH", bin + ":" + System.getenv("PATH"));
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("LC_ALL", "C");
    }

    @Test
    void buildsOnFirstUseAndWhenASourceIsNewer() throws Exception {
        String command = "printf 'a\\nb\\n' | regop grep -n b";
        assertEquals(new Run(0, "2:b\n", BUILD_OUTPUT), shell(command));
        assertEquals(new Run(0, "2:b\n", ""), shell(command));
        Files.setLastModifiedTime(
                Files.createFile(checkout.resolve("engine-ir/src/main/New.java")),
                FileTime.from(Instant.now().plus(Duration.ofMinutes(1))));
        assertEquals(new Run(0, "2:b\n", BUILD_OUTPUT), shell(command));
    }

    @Test
    void keepsUnicodeArgumentsAndRelativePathsInTheCLocale() throws Exception {
        Files.writeString(home.resolve("menu"), "café\ncafe\n");
        assertEquals(new Run(0, "café\n", BUILD_OUTPUT), shell("regop grep é menu"));
    }

    @Test
    void keepsUnicodeArgumentsIfALocaleIsNotInstalled() throws Exception {
        environment.remove("LC_ALL");
        assertEquals(new Run(0, "", BUILD_OUTPUT), shell("printf 'café\\ncafe\\n' > menü; regop grep -q c menü"));
        for (String settings : List.of(
                "LC_ALL=xx_XX.UTF-8",
                "LANG=xx_XX.utf8",
                "LC_CTYPE=UTF-8",
                "LANG=xx_XX",
                "LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8",
                "LANG=xx_XX.UTF-8 LC_CTYPE=C.UTF-8")) {
            Run run = shell(settings + " regop grep café menü");
            assertEquals("café\n", run.out(), settings + ": " + run.err());
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theJarAloneSaysThatALocaleHasToBeInstalled() throws Exception {
        Run run = shell("echo a | LC_ALL=xx_XX.UTF-8 " + JAR_ALONE + " grep --replace é a");
        assertEquals(2, run.code());
        assertTrue(run.err().contains("a UTF-8 locale that is installed"), run.err());
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void reportsAClosedStandardInput() throws Exception {
        String closed = "regop: (standard input): Bad file descriptor\n";
        assertEquals(new Run(2, "", BUILD_OUTPUT + closed), shell("regop grep a <&-"));
        assertEquals(new Run(2, "file:a\n", closed), shell("echo a > file; " + JAR_ALONE + " grep a - file <&-"));
        assertEquals(new Run(2, "", closed), shell("regop check - <&-"));
        assertEquals(
                new Run(2, "", "regop: /dev/stdin: Bad file descriptor\n"), shell("regop grep -c a /dev/stdin <&-"));
        assertEquals(Run.success(""), shell("regop grep -q a < \"$JAVA_HOME/lib/modules\""));
    }

    @Test
    void reportsAClosedStandardOutputAndDoesWithoutStandardError() throws Exception {
        assertEquals(Run.success("a\n"), shell("echo a > file; regop grep a file 2>&-"));
        Run failed = new Run(2, "", "regop: write error: Bad file descriptor\n");
        assertEquals(failed, shell("regop grep a file >&-"));
        assertEquals(failed, shell("regop grep a file <&- >&-"));
        assertEquals(new Run(1, "", ""), shell("regop grep b file <&- >&- 2>&-"));
    }

    @Test
    void leavesTheRestOfAFileToTheNextCommand() throws Exception {
        assertEquals(
                new Run(0, "1:a\nb\na\n", BUILD_OUTPUT),
                shell("printf 'a\\nb\\na\\n' > file; { regop grep -nm1 a; cat; } < file"));
        assertEquals(Run.success("a\n"), shell("cat file | regop grep -m1 a"));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void refusesStandardInputThatIsAlsoTheOutput() throws Exception {
        assertEquals(
                new Run(2, "", "regop: (standard input): input file is also the output\n"),
                shell("echo a > file; " + JAR_ALONE + " grep -m5 a < file >> file"));
    }

    @Test
    void doesWithoutAnArchiveOfClassesThatIsDamaged() throws Exception {
        String damage = "archive=$(ls 'a checkout'/cli/target/*.jsa) && rm -f \"$archive\" && echo x > \"$archive\"";
        assertEquals(
                new Run(0, "a\nb\n", BUILD_OUTPUT),
                shell("echo a | regop grep a && " + damage + " && echo b | regop grep b"));
    }

    @Test
    void searchesALongLineAndAStreamLargerThanItsHeap() throws Exception {
        String grep = " | \"$JAVA_HOME/bin/java\" -Xmx%dm -jar \"$JAR\" grep ";
        String longLine = "{ head -c 100000000 /dev/zero | tr '\\0' a; echo bc; }";
        assertEquals(Run.success("1:abc\n"), shell(longLine + grep.formatted(256) + "-on ab."));
        assertEquals(
                Run.success("50000000\n"),
                shell("yes 'a log' 2>&- | head -n 50000000" + grep.formatted(16) + "-c log"));
    }

    @Test
    void goesOnAfterALineThatTheHeapCannotHold() throws Exception {
        Run run = shell(
                "echo ab > small; head -c 50000000 /dev/zero 2>&- | tr '\\0' a 2>&- | \"$JAVA_HOME/bin/java\" -Xmx16m -jar \"$JAR\" grep b - small");
        assertEquals(new Run(2, "small:ab\n", "regop: (standard input): " + UserError.OUT_OF_MEMORY + "\n"), run);
    }

    @Test
    void endsQuietlyWhenItsReaderLeaves() throws Exception {
        assertEquals(new Run(0, "y\n", BUILD_OUTPUT), shell("yes 2>&- | regop grep y | head -n 1"));
    }

    @Test
    void reportsAFailedBuildAndAMissingJdk() throws Exception {
        mockMaven("exit 1");
        assertEquals(new Run(2, "", "regop: building...\nregop: the build failed\n"), shell("regop --help"));
        environment.put("JAVA_HOME", home.toString());
        assertTrue(shell("regop --help").err().startsWith("regop: cannot find " + home + "/bin/java"));
    }

    @Test
    void reportsLimitsAndBadPropertiesWithoutAStackTrace() throws Exception {
        String java = "\"$JAVA_HOME/bin/java\" ";
        Files.writeString(home.resolve("hard"), "\n" + "a".repeat(40) + "!b\n");
        Run limited = shell(java + "-Dregop.stepLimit=10000 -jar \"$JAR\" grep '^(a+)+\\1b' hard");
        assertEquals(2, limited.code());
        assertTrue(limited.err().matches("regop: hard:2: .*step.*\n"), limited.err());
        assertEquals(
                new Run(
                        2,
                        "",
                        "regop: The system property regop.tier must be auto, interpreted or compiled, not \"x\"\n"),
                shell(java + "-Dregop.tier=x -jar \"$JAR\" grep a hard"));
    }

    private void mockMaven(String script) throws IOException {
        Path maven = Files.writeString(home.resolve("bin/mvn"), "#!/bin/sh\n" + script + "\n");
        Files.setPosixFilePermissions(maven, PosixFilePermissions.fromString("rwx------"));
    }

    /** The command goes through a file, which keeps it UTF-8 whatever the locale of this JVM. */
    private Run shell(String command) throws IOException, InterruptedException {
        Path out = home.resolve("out");
        Path err = home.resolve("err");
        ProcessBuilder builder = new ProcessBuilder(
                        "sh",
                        Files.writeString(home.resolve("command"), command).toString())
                .directory(home.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().clear();
        builder.environment().putAll(environment);
        Process process = builder.start();
        process.getOutputStream().close();
        return new Run(process.waitFor(), Files.readString(out), Files.readString(err));
    }
}
