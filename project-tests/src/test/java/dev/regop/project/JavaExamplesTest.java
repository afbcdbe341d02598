package dev.regop.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.regop.Pattern;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles and runs each block of Java in the manual. It must print what its comments say. */
class JavaExamplesTest {
    private static final Pattern PRINTED = Pattern.compile("System\\.out\\.println.*; +// (.*)");

    @TempDir
    Path folder;

    static Stream<Named<String>> examples() throws IOException {
        return Page.all().flatMap(page -> page.blocks("java"));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void printsWhatItsCommentsSay(String example) throws IOException, ReflectiveOperationException {
        List<String> expected =
                PRINTED.matcher(example).results().map(line -> line.group(1)).toList();
        assertFalse(expected.isEmpty(), "The example does not say what it prints");
        Javac.compile(asClass(example), folder);
        assertEquals(expected, run().lines().toList());
    }

    /** Leaves the imports at the top, and makes the rest the body of a method that prints to its argument. */
    private static String asClass(String example) {
        String imports =
                example.lines().filter(line -> line.startsWith("import ")).collect(joining("\n"));
        String body =
                example.lines().filter(line -> !line.startsWith("import ")).collect(joining("\n"));
        return imports + "\npublic class Example { public static void run(java.io.PrintStream out) throws Exception {\n"
                + body.replace("System.out.", "out.") + "\n}}";
    }

    private String run() throws IOException, ReflectiveOperationException {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        URL[] classPath = {folder.toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(classPath, getClass().getClassLoader())) {
            loader.loadClass("Example")
                    .getMethod("run", PrintStream.class)
                    .invoke(null, new PrintStream(printed, true, UTF_8));
        }
        return printed.toString(UTF_8);
    }
}
