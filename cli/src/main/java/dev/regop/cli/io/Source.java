package dev.regop.cli.io;

import dev.regop.cli.text.CleanUtf8;
import dev.regop.cli.text.SavedText;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A file named on the command line, where {@code -} is standard input.
 *
 * @param encoding null to guess
 */
public record Source(String argument, @Nullable Charset encoding) {
    public static final String STANDARD_INPUT = "-";

    /** What is done with the text of a file. */
    public interface Reading {
        void read(CleanUtf8 text) throws IOException;
    }

    public Source(String argument) {
        this(argument, null);
    }

    public boolean isStandardInput() {
        return argument.equals(STANDARD_INPUT);
    }

    public String name() {
        return isStandardInput() ? "(standard input)" : argument;
    }

    /** Passes each line to {@code action}, as {@link #read} does the text. */
    public void forEachLine(Terminal terminal, Consumer<String> action) {
        read(terminal, text -> {
            LineReader lines = new LineReader(text);
            for (String line = lines.next(); line != null; line = lines.next()) {
                action.accept(line);
            }
        });
    }

    /**
     * Passes the text to {@code reading}. Output is flushed before each wait for input, so a live log shows at once.
     *
     * @throws UserError if the file cannot be read
     */
    public void read(Terminal terminal, Reading reading) {
        try (InputStream file = isStandardInput() ? null : Files.newInputStream(Path.of(argument))) {
            reading.read(SavedText.open(new Flushing(file == null ? terminal.input() : file, terminal), encoding));
        } catch (IOException | InvalidPathException e) {
            throw new UserError(name() + ": " + reason(e), e);
        }
    }

    /** Why a file could not be used, in the words of other commands. */
    public static String reason(Exception e) {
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
