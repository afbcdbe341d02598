package dev.regop.cli.io;

import dev.regop.cli.text.LineOffsets;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Where standard input stood in a file before it was read, so that the next command can have what was not used. */
public final class Bookmark {
    private final FileChannel file;
    private final long start;
    private final @Nullable Charset encoding;

    private Bookmark(FileChannel file, @Nullable Charset encoding) throws IOException {
        this.file = file;
        this.start = file.position();
        this.encoding = encoding;
    }

    /** Null if what is read cannot be given back, as with a pipe or a terminal. */
    static @Nullable Bookmark in(InputStream input, @Nullable Charset encoding) {
        try {
            return input instanceof FileInputStream file && file.getChannel().size() > 0
                    ? new Bookmark(file.getChannel(), encoding)
                    : null;
        } catch (IOException e) {
            return null;
        }
    }

    /** Leaves the input so many lines after the bookmark. Each ends in CR LF or in one of {@code lineEnds}. */
    public void leaveAfter(long lines, String lineEnds) throws IOException {
        file.position(new LineOffsets(file, start, encoding).after(lines, lineEnds));
    }

    public void leaveAtEnd() throws IOException {
        file.position(file.size());
    }
}
