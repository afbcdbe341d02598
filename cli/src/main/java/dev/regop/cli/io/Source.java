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
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A file to read, or standard input. */
public final class Source {
    public static final String STANDARD_INPUT = "-";

    /** What is done with the text of a file. */
    public interface Reading {
        void read(CleanUtf8 text) throws IOException;
    }

    private final String name;
    private final boolean isStandardInput;

    /** Set if the file was found in a directory, where a name may have bytes that no string can hold. */
    private final @Nullable Path found;

    private final @Nullable Charset encoding;

    /** A file named on the command line, where {@code -} is standard input. Its encoding is guessed. */
    public Source(String argument) {
        this(argument, null);
    }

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

    /** In bytes. It is 0 for a pipe or a device, and if it is not known. */
    public long size() {
        Path path = path();
        return path == null ? 0 : path.toFile().length();
    }

    /** Passes each line to {@code action}, as {@link #read} does the text. */
    public void forEachLine(Terminal terminal, Consumer<String> action) {
        read(terminal, text -> {
            LineWindow window = new LineWindow(text, 0);
            while (window.advance()) {
                for (int at = window.start(); at < window.end(); ) {
                    int next = Lines.next(window.bytes(), at);
                    action.accept(new String(window.bytes(), at, next - 1 - at, UTF_8));
                    at = next;
                }
            }
        });
    }

    /**
     * Passes the text to {@code reading}. Output is flushed before each wait for input, so a live log shows at once.
     *
     * @throws UserError if the file cannot be read
     */
    public void read(Terminal terminal, Reading reading) {
        try (InputStream file = isStandardInput ? null : open()) {
            reading.read(SavedText.open(new Flushing(file == null ? terminal.input() : file, terminal), encoding));
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private InputStream open() throws IOException {
        Path path = path();
        if (path == null) {
            throw new NoSuchFileException(name);
        }
        return Files.newInputStream(path);
    }

    /** Names this file, and says in the words of other commands why it could not be read. */
    public UserError failure(IOException e) {
        return new UserError(name + ": " + reason(e), e);
    }

    public UserError failure(UncheckedIOException e) {
        return failure(Objects.requireNonNull(e.getCause()));
    }

    private static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "No such file or directory";
        }
        if (e instanceof AccessDeniedException) {
            return "Permission denied";
        }
        return String.valueOf(e instanceof FileSystemException named ? named.getReason() : e.getMessage());
    }

    private static final class Flushing extends FilterInputStream {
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
        public void close() {}
    }
}
