package dev.regop.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Does what a user does: runs {@code mvn install} in a copy of the sources, then builds and runs an application that
 * has the README's dependency. Both builds have a Maven repository of their own, and only read the user's.
 */
class InstalledJarIT {
    private static final Path TEMPLATES = Path.of("target/test-classes/application");

    @TempDir
    static Path home;

    private static Path copy;
    private static Path application;
    private static Path installed;

    @BeforeAll
    static void installAndBuildTheApplication() throws Exception {
        copy = home.resolve("a clone");
        application = home.resolve("application");
        installed = home.resolve("repository/dev/regop/engine-runtime").resolve(Checkout.version());
        String usersRepository =
                Path.of(System.getProperty("build.repository")).toUri().toString();
        fill("settings.xml", home, "USERS_REPOSITORY", usersRepository.replace("&", "%26"));

        Checkout.copyTo(copy);
        maven(copy, "install", "-P!checks", "-Dmaven.test.skip=true", "--projects", "cli", "--also-make");

        String dependency = Page.README.blocks("xml").findFirst().orElseThrow().getPayload();
        fill("pom.xml", application, "<!-- The README's dependency. -->", dependency);
        Path sources = Files.createDirectories(application.resolve("src/main/java/app"));
        Files.copy(TEMPLATES.resolve("Main.java"), sources.resolve("Main.java"));
        Files.writeString(
                sources.resolveSibling("module-info.java"),
                "module app { requires dev.regop; requires org.objectweb.asm; }");
        maven(application, "compile");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theApplicationRunsOnGeneratedCodeBesideAnotherAsm(boolean asModule) throws Exception {
        String path = "target/classes" + File.pathSeparator + libraries();
        List<String> command = asModule
                ? List.of(Outcome.JAVA, "--module-path", path, "--module", "app/app.Main")
                : List.of(Outcome.JAVA, "--class-path", path, "app.Main");
        assertEquals(
                List.of(
                        "a bad property is refused",
                        "12 key",
                        "generated code: true",
                        "module: " + (asModule ? "dev.regop" : null),
                        "the application's ASM: 7.0"),
                Outcome.of(application, command).lines());
    }

    @Test
    void theDependencyHasNothingUnderIt() throws IOException {
        assertEquals(
                List.of(jarName(""), "asm-7.0.jar"),
                Arrays.stream(libraries().split(File.pathSeparator, -1))
                        .map(jar -> Path.of(jar).getFileName().toString())
                        .toList());
        String pom = Files.readString(installed.resolve("engine-runtime-" + Checkout.version() + ".pom"));
        assertFalse(pom.contains("<dependency>") || pom.contains("<parent>"), pom);
    }

    /** The copy was built later and elsewhere than the checkout. */
    @ParameterizedTest
    @ValueSource(strings = {"", "-sources", "-javadoc"})
    void eachInstalledJarHasTheBytesOfTheFirstBuild(String suffix) throws IOException {
        assertEquals(-1, Files.mismatch(Checkout.runtimeJar(suffix), installed.resolve(jarName(suffix))));
    }

    @Test
    void soHasTheCommandsJar() throws IOException {
        assertEquals(-1, Files.mismatch(Checkout.CLI_JAR, copy.resolve(Checkout.ROOT.relativize(Checkout.CLI_JAR))));
    }

    private static String jarName(String suffix) {
        return Checkout.runtimeJar(suffix).getFileName().toString();
    }

    /** The jars that Maven resolved for the application. */
    private static String libraries() throws IOException {
        return Files.readString(application.resolve("target/libraries.txt"));
    }

    private static void fill(String template, Path folder, String gap, String text) throws IOException {
        Files.writeString(
                Files.createDirectories(folder).resolve(template),
                Files.readString(TEMPLATES.resolve(template)).replace(gap, text));
    }

    private static void maven(Path project, String... arguments) throws IOException, InterruptedException {
        String settings = home.resolve("settings.xml").toString();
        Path mvn = Path.of(System.getProperty("build.maven"), "bin", OS.WINDOWS.isCurrentOs() ? "mvn.cmd" : "mvn");
        List<String> command = new ArrayList<>(List.of(mvn.toString(), "--batch-mode", "--quiet"));
        command.addAll(List.of("--settings", settings, "--global-settings", settings));
        command.add("-Dmaven.repo.local=" + home.resolve("repository"));
        command.addAll(List.of(arguments));
        Outcome build = Outcome.of(project, command);
        assertEquals(0, build.code(), build.output());
    }
}
