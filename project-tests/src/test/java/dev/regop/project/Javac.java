package dev.regop.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;

/** Compiles a class against the tests' own class path. */
final class Javac {
    private Javac() {}

    /** The source and its classes go into {@code folder}. A public class must be named {@code Example}. */
    static void compile(String source, Path folder) throws IOException {
        String file = Files.writeString(folder.resolve("Example.java"), source).toString();
        String classPath = System.getProperty("java.class.path");
        String[] arguments = {"-proc:none", "--release", "17", "-encoding", "UTF-8", "-cp", classPath, file};
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments);
        assertEquals(0, status, () -> errors.toString(UTF_8));
    }
}
