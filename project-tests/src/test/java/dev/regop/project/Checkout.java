package dev.regop.project;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.stream.Stream;

/** The files of the project, and what the build has made of them. */
final class Checkout {
    /** Tests run in their module's directory. */
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    static final Path CLI_JAR = ROOT.resolve("cli/target/regop.jar");

    private Checkout() {}

    static String version() {
        return System.getProperty("build.version");
    }

    /** The jar that users link, or with a suffix such as {@code -sources} one that comes with it. */
    static Path runtimeJar(String suffix) {
        return ROOT.resolve("engine-runtime/target/engine-runtime-" + version() + suffix + ".jar");
    }

    static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    /** Copies the sources as a clone has them, with nothing built. */
    static void copyTo(Path copy) throws IOException {
        Files.walkFileTree(ROOT, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) throws IOException {
                Path name = ROOT.relativize(folder);
                if (name.endsWith("target") || name.endsWith(".git")) {
                    return FileVisitResult.SKIP_SUBTREE;
                }
                Files.createDirectories(copy.resolve(name));
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                Files.copy(file, copy.resolve(ROOT.relativize(file)));
                return FileVisitResult.CONTINUE;
            }
        });
    }
}
