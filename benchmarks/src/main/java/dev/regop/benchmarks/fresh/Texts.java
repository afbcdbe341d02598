package dev.regop.benchmarks.fresh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A file that hands generated texts to another JVM. A text may have several lines. */
public final class Texts {
    /** On one plain char, {@code String.split} runs no regex. */
    private static final String SEPARATOR = "\0";

    private Texts() {}

    public static void write(Path file, List<String> texts) throws IOException {
        Files.writeString(file, String.join(SEPARATOR, texts));
    }

    static List<String> read(Path file) throws IOException {
        return List.of(Files.readString(file).split(SEPARATOR, -1));
    }
}
