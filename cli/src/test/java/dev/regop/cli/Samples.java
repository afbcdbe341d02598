package dev.regop.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;

/** Makes classes and archives for a test. */
public final class Samples {
    private Samples() {}

    /** Compiles the text of a file {@code Sample.java}, and returns the folder of its classes. */
    public static Path compile(Path folder, String source, String... options) throws IOException {
        Path root = Files.createTempDirectory(folder, "sample");
        Path file = Files.writeString(root.resolve("Sample.java"), source);
        Path classes = Files.createDirectory(root.resolve("classes"));
        List<String> arguments = new ArrayList<>(List.of(options));
        arguments.addAll(List.of("--release", "17", "-proc:none", "-encoding", "UTF-8"));
        arguments.addAll(List.of("-d", classes.toString(), file.toString()));
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)));
        return classes;
    }

    /** A class {@code Sample} whose method {@code run} has these statements, from line 2 on. */
    public static byte[] classWith(Path folder, String statements) throws IOException {
        String source = "import java.util.regex.Pattern; class Sample { void run(String s) {\n" + statements + "}}";
        return Files.readAllBytes(compile(folder, source).resolve("Sample.class"));
    }

    /** The entries are in the order of their names. */
    public static byte[] zip(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : new TreeMap<>(entries).entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
