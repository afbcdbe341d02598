package dev.regop.cli.grep;

import dev.regop.cli.io.Source;
import dev.regop.cli.io.UserError;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files to search, in the order of the command line, and within a directory in the order of their names. */
final class FileWalk {
    private final Deque<Source> pending = new ArrayDeque<>();
    private final boolean recursive;
    private final @Nullable Charset encoding;

    FileWalk(List<String> operands, boolean recursive, @Nullable Charset encoding) {
        this.recursive = recursive;
        this.encoding = encoding;
        for (String operand : operands) {
            pending.add(new Source(operand, encoding));
        }
        if (operands.isEmpty()) {
            // The empty path is the working directory, and puts no ./ before the names in it.
            pending.add(recursive ? new Source(Path.of(""), encoding) : new Source(Source.STANDARD_INPUT, encoding));
        }
    }

    /** Ask before the walk begins. */
    boolean mayGiveSeveral() {
        return pending.size() > 1 || directoryAhead() != null;
    }

    /** Ask before the walk begins. What lies in directories is not counted. */
    long bytesNamed() {
        return pending.stream().mapToLong(Source::size).sum();
    }

    boolean isDone() {
        return pending.isEmpty();
    }

    /**
     * The next file, or null if only empty directories were left.
     *
     * @throws UserError if a directory cannot be read; the walk can go on after that
     */
    @Nullable
    Source next() {
        for (Path directory = directoryAhead(); directory != null; directory = directoryAhead()) {
            enter(pending.remove(), directory);
        }
        return pending.poll();
    }

    private @Nullable Path directoryAhead() {
        Path path = recursive && !pending.isEmpty() ? pending.element().path() : null;
        return path != null && Files.isDirectory(path) ? path : null;
    }

    private void enter(Source source, Path directory) {
        try (Stream<Path> entries = Files.list(directory)) {
            entries.filter(FileWalk::isSearched)
                    .sorted(Comparator.reverseOrder())
                    .forEachOrdered(entry -> pending.push(new Source(entry, encoding)));
        } catch (IOException e) {
            throw source.failure(e);
        } catch (UncheckedIOException e) {
            throw source.failure(e);
        }
    }

    /** Links could lead in a circle, and pipes and devices may never end. An entry of unknown kind gets its error later. */
    private static boolean isSearched(Path entry) {
        return Files.isRegularFile(entry, LinkOption.NOFOLLOW_LINKS)
                || Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
                || !Files.exists(entry, LinkOption.NOFOLLOW_LINKS);
    }
}
