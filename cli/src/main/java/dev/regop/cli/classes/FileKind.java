package dev.regop.cli.classes;

import dev.regop.cli.io.Source;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;

/** Tells the files that hold classes from all others. */
public enum FileKind {
    FOLDER,
    ARCHIVE,
    CLASS,
    OTHER;

    static final int CLASS_MAGIC = 0xCAFEBABE;
    private static final int ZIP_MAGIC = 0x504B0304;

    /** By the name of an operand, or else by its first bytes. */
    public static FileKind of(Source operand) {
        Path path = operand.path();
        if (path == null) {
            return OTHER;
        }
        if (Files.isDirectory(path)) {
            return FOLDER;
        }
        FileKind named = ofName(operand.name());
        // A pipe has no size, and would lose the bytes that are looked at.
        return named == OTHER && operand.size() >= Integer.BYTES ? ofContent(path) : named;
    }

    static FileKind ofName(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        if (lower.endsWith(".class")) {
            return CLASS;
        }
        return Stream.of(".jar", ".war", ".ear", ".zip").anyMatch(lower::endsWith) ? ARCHIVE : OTHER;
    }

    private static FileKind ofContent(Path file) {
        try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
            return switch (in.readInt()) {
                case CLASS_MAGIC -> CLASS;
                case ZIP_MAGIC -> ARCHIVE;
                default -> OTHER;
            };
        } catch (IOException e) {
            return OTHER; // Whoever reads it as text will say what is wrong.
        }
    }
}
