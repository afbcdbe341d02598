package dev.regop.agent;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.Opcodes;

/** The agent among other agents, libraries and JDKs, and when it fails. */
class NeighboursIT {
    private static final Jvm.Result RESCUED = new Jvm.Result(0, "true\n", "");

    private final Jvm jvm;

    NeighboursIT(@TempDir Path folder) {
        jvm = new Jvm(folder);
    }

    @Test
    void messagesSerialFormsAndModulesAreAsWithoutIt() throws IOException, InterruptedException {
        assertEquals(jvm.run("edges"), jvm.run("edges", "-Xverify:all", Jvm.AGENT + "=eager"));
    }

    @Test
    void threadsShareAPatternAsItGetsHot() throws IOException, InterruptedException {
        String threads = "-Djava.util.concurrent.ForkJoinPool.common.parallelism=8";
        assertEquals(new Jvm.Result(0, "400000\n", ""), jvm.run("threads", threads, Jvm.AGENT));
    }

    @Test
    void anotherAgentMayComeFirstOrLast() throws IOException, InterruptedException {
        String other = OtherAgent.flag(jvm.folder());
        assertEquals(RESCUED, jvm.run("deep", other, Jvm.AGENT));
        assertEquals(RESCUED, jvm.run("deep", Jvm.AGENT, other));
        assertEquals(RESCUED, jvm.run("deep", other, Jvm.AGENT + "=eager", other));
        assertEquals(RESCUED, jvm.run("deep", Jvm.AGENT + "=eager", other));
    }

    @ParameterizedTest
    @ValueSource(strings = {".*Test|.*Mock.*|.*Proxy.*|.*CGLIB.*", ".*/.*/.*Proxy.*", ".*.*.*.*Proxy"})
    void anotherAgentsPatternMayGetHotWhileClassesAreLoaded(String names) throws IOException, InterruptedException {
        String other = OtherAgent.flag(jvm.folder()) + "=" + names;
        assertEquals(jvm.run("hotThenDeep", Jvm.AGENT), jvm.run("hotThenDeep", Jvm.AGENT, other));
    }

    @Test
    void anotherAgentsPatternMayHaveGotHotElsewhere() throws IOException, InterruptedException {
        assertEquals(
                jvm.run("heatThenDeep", Jvm.AGENT),
                jvm.run("heatThenDeep", jvm.reporting(""), OtherAgent.flag(jvm.folder())));
        assertTrue(jvm.reportOf(OtherAgent.NAMES).get("reason").asText().startsWith("another agent"));
    }

    @Test
    void itsJarMayBeOverwrittenWhileItRuns() throws IOException, InterruptedException {
        Path live = Files.copy(Path.of("target/regop-agent.jar"), jvm.folder().resolve("live.jar"));
        assertIsOff(jvm.run("overwrite", "-Djar=" + live, "-javaagent:" + live + "=report=" + jvm.reportFile()));
    }

    @Test
    void aDroppedPatternsRescueIsReported() throws IOException, InterruptedException {
        jvm.run("droppedThenDeep", jvm.reporting(""));
        assertEquals(1, jvm.reportOf(Programs.DEEP).get("overflows").asInt());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Premain", "AgentLoader"})
    void java8CanLoadItsFirstClasses(String name) throws IOException {
        try (JarFile jar = new JarFile("target/regop-agent.jar")) {
            byte[] bytes = jar.getInputStream(jar.getEntry("dev/regop/agent/" + name + ".class"))
                    .readAllBytes();
            assertEquals(Opcodes.V1_8, bytes[7]);
        }
    }

    @Test
    void givenTwiceItStartsOnce() throws IOException, InterruptedException {
        Jvm.Result result = jvm.run("deep", Jvm.AGENT, Jvm.AGENT);
        assertEquals(
                List.of("true\n", 1L),
                List.of(result.out(), result.err().lines().count()));
    }

    @Test
    void itHidesNoClassOfTheApplications() throws IOException, InterruptedException {
        assertEquals(new Jvm.Result(0, "true\ntrue\n", ""), jvm.run("ownRegop", Jvm.AGENT));
        try (JarFile jar = new JarFile("target/regop-agent.jar")) {
            assertEquals(
                    List.of(),
                    jar.stream()
                            .map(JarEntry::getName)
                            .filter(name -> name.endsWith(".class"))
                            .filter(name ->
                                    !name.startsWith("dev/regop/agent/") && !name.startsWith("java/util/regex/Regop"))
                            .toList());
        }
    }

    @Test
    void aModularApplicationNeedsNoOtherFlag() throws IOException, InterruptedException {
        Path sources = Files.createDirectories(jvm.folder().resolve("app"));
        Path module = Files.writeString(sources.resolve("module-info.java"), "module app {}");
        Path main = Files.writeString(sources.resolve("Main.java"), """
                package app;
                class Main {
                    public static void main(String[] args) {
                        System.out.println("ab".repeat(100_000).matches("(?:a|b)*"));
                    }
                }""");
        String classes = jvm.folder().resolve("classes").toString();
        ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(System.out, System.err, "-d", classes, "" + module, "" + main);
        List<String> flags = List.of(Jvm.AGENT, "--limit-modules", "java.instrument", "-p", classes);
        assertEquals(RESCUED, jvm.finish(Jvm.java(flags, "-m", "app/app.Main")));
    }

    @Test
    void itLeavesLoggingForTheApplicationToSetUp() throws IOException, InterruptedException {
        assertTrue(jvm.run("lateLogging", Jvm.AGENT).out().endsWith("false\ntrue\n"));
    }

    @Test
    void aRescueWithNoStackLeftBreaksNothing() throws IOException, InterruptedException {
        assertEquals(RESCUED, jvm.run("outOfStack", Jvm.AGENT));
    }

    @Test
    void itsTablesAreBounded() throws IOException, InterruptedException {
        assertEquals(RESCUED, jvm.run("flood", "-Xmx48m", jvm.reporting("")));
        assertTrue(jvm.report().get("dropped").asInt() > 100_000);
        assertEquals(1, jvm.reportOf(Programs.DEEP).get("overflows").asInt());
    }

    @ParameterizedTest
    @ValueSource(strings = {"oldLast", "localsPos", "matchRoot", "usePattern"})
    void onAnUnknownJdkItSaysSoAndChangesNothing(String renamed) throws IOException, InterruptedException {
        String unknown = OtherAgent.flag(jvm.folder()) + "=" + renamed;
        assertIsOff(jvm.run("deep", unknown, jvm.reporting("")));
    }

    @Test
    void afterAFailureOfItsOwnItSaysSoAndLeavesTheJdksEngine() throws IOException, InterruptedException {
        Path damaged =
                Files.copy(Path.of("target/regop-agent.jar"), jvm.folder().resolve("damaged.jar"));
        try (FileSystem jar = FileSystems.newFileSystem(damaged)) {
            Files.delete(jar.getPath("dev/regop/agent/engine/runtime/Tiering.class"));
        }
        String flag = "-javaagent:" + damaged + "=report=" + jvm.reportFile();
        assertIsOff(jvm.run("deep", flag));
        assertEquals(jvm.run("hot").out(), jvm.run("hot", flag).out());
    }

    private void assertIsOff(Jvm.Result result) throws IOException {
        assertEquals(
                List.of(0, "overflow\n", 1L),
                List.of(result.exitCode(), result.out(), result.err().lines().count()),
                result::err);
        assertTrue(result.err().startsWith("regop agent: off, and the JDK's engine stays in place: "), result::err);
        assertTrue(jvm.report().get("failure").isTextual());
    }

    @Test
    void aNewerJdkIsUnknown() {
        assertDoesNotThrow(() -> Startup.requireKnown(25));
        assertThrows(UnknownJdk.class, () -> Startup.requireKnown(26));
    }
}
