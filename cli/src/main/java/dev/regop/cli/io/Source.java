package dev.regop.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.regop.cli.text.CleanUtf8;
import dev.regop.cli.text.LineWindow;
import dev.regop.cli.text.Lines;
import dev.regop.cli.text.SavedText;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A file to read, or standard input. */
public final class Source {
    public static final String STANDARD_INPUT = "-";

    /** The names by which the system offers standard input as a file. */
    private static final List<String> INPUT_DEVICES = List.of("/dev/fd/0", "/dev/stdin", "/proc/self/fd/0");

    /** What is done with the text of a file. */
    public interface Reading {
        void read(CleanUtf8 text) throws IOException;
    }

    private final String name;
    private final boolean isStandardInput;

    /** Set if the file was found in a directory, where a name may have bytes that no string can hold. */
    private final @Nullable Path found;

    private final @Nullable Charset encoding;

    /** A file named on the command line, where {@code -} is standard input. Without an encoding, that is guessed. */
    public Source(String argument, @Nullable Charset encoding) {
        this.isStandardInput = argument.equals(STANDARD_INPUT);
        this.name = isStandardInput ? "(standard input)" : argument;
        this.found = null;
        this.encoding = encoding;
    }

    public Source(Path path, @Nullable Charset encoding) {
        this.isStandardInput = false;
        this.name = path.toString();
        this.found = path;
        this.encoding = encoding;
    }

    public String name() {
        return name;
    }

    /** Null for standard input, and for a name that no file can have. */
    public @Nullable Path path() {
        try {
            return found != null ? found : isStandardInput || name.isEmpty() ? null : Path.of(name);
        } catch (InvalidPathException e) {
            return null;
        }
    }

    /** In bytes. It is 0 for standard input, a pipe or a device, and if it is not known. */
    public long size() {
        Path path = path();
        return path == null || INPUT_DEVICES.contains(name) ? 0 : path.toFile().length();
    }

    /** Tells whether standard output goes into this very file. */
    public boolean isOutput(Terminal terminal) {
        Path path = isStandardInput ? Path.of(INPUT_DEVICES.get(0)) : path();
        return path != null && terminal.screens().isOutput(path);
    }

    /** Null unless this is standard input, and that is a file. Ask before it is read. */
    public @Nullable Bookmark bookmark(Terminal terminal) {
        return isStandardInput ? Bookmark.in(terminal.input(), encoding) : null;
    }

    /** All lines of the text that {@link #read} gives. */
    public List<String> lines(Terminal terminal) {
        List<String> lines = new ArrayList<>();
        read(terminal, text -> addLines(text, lines));
        return lines;
    }

    /** All lines of a list of patterns. The encoding that was named is that of the files which they are to search. */
    public List<String> linesOfList(Terminal terminal) {
        List<String> lines = new ArrayList<>();
        try (InputStream bytes = open(terminal)) {
            addLines(SavedText.openBeside(bytes, encoding), lines);
        } catch (IOException e) {
            throw failure(e);
        }
        return lines;
    }

    private static void addLines(CleanUtf8 text, List<String> lines) throws IOException {
        LineWindow window = new LineWindow(text, 0);
        while (window.advance()) {
            for (int at = window.start(); at < window.end(); ) {
                int next = Lines.next(window.bytes(), at);
                lines.add(new String(window.bytes(), at, next - 1 - at, UTF_8));
                at = next;
            }
        }
    }

    /**
     * Passes the text to {@code reading}. Output is flushed before each wait for input, so a live log shows at once.
     *
     * @throws UserError if the file cannot be read
     */
    public void read(Terminal terminal, Reading reading) {
        try (InputStream bytes = open(terminal)) {
            reading.read(SavedText.open(bytes, encoding));
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private InputStream open(Terminal terminal) throws IOException {
        if (isClosed(terminal)) {
            throw new IOException("Bad file descriptor");
        }
        if (isStandardInput) {
            return new Flushing(terminal.input(), terminal);
        }
        Path path = path();
        if (path == null) {
            throw new NoSuchFileException(name);
        }
        return new Flushing(Files.newInputStream(path), terminal);
    }

    private boolean isClosed(Terminal terminal) {
        return (isStandardInput || INPUT_DEVICES.contains(name))
                && terminal.screens().lacksInput();
    }

    /** Names this file, and says in the words of other commands why it could not be read. */
    public UserError failure(IOException e) {
        return new UserError(name + ": " + reason(e), e);
    }

    public UserError failure(UncheckedIOException e) {
        return failure(Objects.requireNonNull(e.getCause()));
    }

    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "No such file or directory";
        }
        if (e instanceof AccessDeniedException) {
            return "Permission denied";
        }
        if (e instanceof FileSystemLoopException) {
            return "Too many levels of symbolic links";
        }
        return String.valueOf(e instanceof FileSystemException named ? named.getReason() : e.getMessage());
    }

    private final class Flushing extends FilterInputStream {
        private final Terminal terminal;

        Flushing(InputStream in, Terminal terminal) {
            super(in);
            this.terminal = terminal;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            terminal.flush();
            return in.read(into, offset, length);
        }

        /** Standard input has to stay open, since it may be named twice. */
        @Override
        public void close() throws IOException {
            if (!isStandardInput) {
                in.close();
            }
        }
    }
}
