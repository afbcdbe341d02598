package dev.regop.cli.classes;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.regop.cli.io.Source;
import dev.regop.cli.io.UserError;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collections;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Reads every class file in folders and archives. What cannot be read inside them is skipped with a warning. */
record ClassFiles(Findings findings, Receiver receiver) {
    /** An ear holds a war, which holds a jar, and all of that may come in a zip. */
    private static final int DEEPEST_NESTING = 4;

    private static final int MOST_CLASS_MEGABYTES = 16;
    private static final int MOST_ARCHIVE_MEGABYTES = 1024;

    interface Receiver {
        /** The container is the innermost archive, or else the operand. The name is for warnings. */
        void accept(String container, String name, byte[] bytes);
    }

    /** Throws a {@link UserError} if the operand itself cannot be read. */
    void read(Source operand) {
        Path path = operand.path();
        try {
            if (path == null) {
                throw new NoSuchFileException(operand.name());
            } else if (Files.isDirectory(path)) {
                readFolder(operand.name(), path);
            } else {
                readFile(operand.name(), path, FileKind.of(operand));
            }
        } catch (IOException e) {
            throw operand.failure(e);
        }
    }

    private void readFolder(String container, Path folder) throws IOException {
        SortedSet<Path> files = new TreeSet<>();
        Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                // A named pipe would never end.
                if (!attributes.isOther() && FileKind.ofName(file.toString()) != FileKind.OTHER) {
                    files.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) {
                findings.skip(file.toString(), Source.reason(e));
                return FileVisitResult.CONTINUE;
            }
        });
        for (Path file : files) {
            try {
                readFile(container, file, FileKind.ofName(file.toString()));
            } catch (IOException e) {
                findings.skip(file.toString(), Source.reason(e));
            }
        }
    }

    private void readFile(String container, Path file, FileKind kind) throws IOException {
        // Opened even for an archive, since ZipFile does not tell the causes of a failure apart.
        try (InputStream in = Files.newInputStream(file)) {
            if (kind == FileKind.ARCHIVE) {
                readArchive(file.toString(), file, 1);
            } else {
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                copy(in, bytes, MOST_CLASS_MEGABYTES);
                receiver.accept(container, file.toString(), bytes.toByteArray());
            }
        }
    }

    private void readArchive(String container, Path file, int depth) throws IOException {
        try (ZipFile archive = open(file)) {
            for (ZipEntry entry : Collections.list(archive.entries())) {
                String name = container + "!/" + entry.getName();
                try {
                    FileKind kind = FileKind.ofName(entry.getName());
                    if (kind == FileKind.CLASS) {
                        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                        extract(archive, entry, bytes, MOST_CLASS_MEGABYTES);
                        receiver.accept(container, name, bytes.toByteArray());
                    } else if (kind == FileKind.ARCHIVE) {
                        readNested(name, archive, entry, depth + 1);
                    }
                } catch (IOException e) {
                    findings.skip(name, Source.reason(e));
                }
            }
        }
    }

    /** Through a file, since a stream of a zip hides a cut and cannot read every entry. */
    private void readNested(String name, ZipFile archive, ZipEntry entry, int depth) throws IOException {
        if (depth > DEEPEST_NESTING) {
            throw new IOException("archives are nested more than " + DEEPEST_NESTING + " deep");
        }
        Path copy = Files.createTempFile("regop", ".zip");
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                extract(archive, entry, out, MOST_ARCHIVE_MEGABYTES);
            }
            readArchive(name, copy, depth);
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    private static ZipFile open(Path file) throws IOException {
        try {
            // For names that are not marked as UTF-8. No bytes are malformed in this encoding.
            return new ZipFile(file.toFile(), ISO_8859_1);
        } catch (ZipException e) {
            throw new IOException("it is damaged or no zip archive (" + e.getMessage() + ")", e);
        }
    }

    private static void extract(ZipFile archive, ZipEntry entry, OutputStream out, int mostMegabytes)
            throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(archive.getInputStream(entry), new CRC32())) {
            copy(in, out, mostMegabytes);
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new IOException("it is damaged (wrong checksum)");
            }
        }
    }

    /** Counts the bytes, since the size that an archive states may be false. */
    private static void copy(InputStream in, OutputStream out, int mostMegabytes) throws IOException {
        byte[] buffer = new byte[1 << 13];
        long left = (long) mostMegabytes << 20;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            left -= count;
            if (left < 0) {
                throw new IOException("it is larger than " + mostMegabytes + " MB");
            }
            out.write(buffer, 0, count);
        }
    }
}
