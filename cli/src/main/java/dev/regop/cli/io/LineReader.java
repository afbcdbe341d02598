package dev.regop.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads UTF-8 lines that end in LF, holding little more than the longest. */
final class LineReader {
    private static final int FIRST_CAPACITY = 1 << 16;
    private static final int LONGEST_LINE = 1 << 30;

    private final InputStream in;
    private byte[] buffer = new byte[FIRST_CAPACITY];
    private int start;
    private int limit;
    private boolean ended;

    LineReader(InputStream in) {
        this.in = in;
    }

    /** The next line without its terminator, or null after the last. */
    @Nullable
    String next() throws IOException {
        int scanned = 0;
        do {
            for (int i = start + scanned; i < limit; i++) {
                if (buffer[i] == '\n') {
                    return take(i, i + 1);
                }
            }
            scanned = limit - start;
        } while (fill());
        return start == limit ? null : take(limit, limit);
    }

    private String take(int lineEnd, int nextStart) {
        String line = new String(buffer, start, lineEnd - start, UTF_8);
        start = nextStart;
        return line;
    }

    /** Reads more bytes behind the unfinished line, and tells whether there were any. */
    private boolean fill() throws IOException {
        if (ended) {
            return false;
        }
        if (start > 0) {
            System.arraycopy(buffer, start, buffer, 0, limit - start);
            limit -= start;
            start = 0;
        } else if (limit == LONGEST_LINE) {
            throw new IOException("A line is longer than 1 GiB");
        } else if (limit == buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * limit);
        }
        int count = in.read(buffer, limit, Math.min(FIRST_CAPACITY, buffer.length - limit));
        ended = count < 0;
        limit += Math.max(count, 0);
        return !ended;
    }
}
