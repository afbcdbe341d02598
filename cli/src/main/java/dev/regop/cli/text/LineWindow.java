package dev.regop.cli.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/**
 * Moves over a stream a run of whole lines at a time, holding little more than the longest line. Every line ends in LF,
 * the last one too.
 */
public final class LineWindow {
    private static final int FIRST_CAPACITY = 1 << 17;
    private static final int MOST_CAPACITY = 1 << 30;
    private static final int SMALLEST_READ = 1 << 15;
    private static final byte[] NOTHING = {};

    private final InputStream in;
    private final long linesKept;
    private byte[] bytes = new byte[FIRST_CAPACITY];
    private int start;
    private int end;

    /** The bytes from {@link #end} up to here are an unfinished line. */
    private int limit;

    /** The last {@code linesKept} lines before {@link #start()} stay in the array. */
    public LineWindow(InputStream in, long linesKept) {
        this.in = in;
        this.linesKept = linesKept;
    }

    /** Holds the lines until the next call of {@link #advance}. It begins with a line. */
    public byte[] bytes() {
        return bytes;
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    /** Moves on to the next lines, as soon as there is one, and tells whether there was. */
    public boolean advance() throws IOException {
        start = end;
        while (end == start) {
            if (bytes.length - limit < SMALLEST_READ) {
                makeRoom();
            }
            int count = in.read(bytes, limit, bytes.length - limit);
            if (count < 0) {
                return finishLastLine();
            }
            int afterLastLine = Lines.startOf(bytes, limit, limit + count);
            end = afterLastLine > limit ? afterLastLine : end;
            limit += count;
        }
        return true;
    }

    private boolean finishLastLine() {
        if (limit > end) {
            bytes[limit++] = '\n';
            end = limit;
        }
        return end > start;
    }

    private void makeRoom() throws IOException {
        int dropped = Lines.back(bytes, start, linesKept);
        limit -= dropped;
        start -= dropped;
        end = start;
        System.arraycopy(bytes, dropped, bytes, 0, limit);
        // Without room to spare, the lines that are kept would be moved again after each read.
        if (bytes.length - limit < Math.max(SMALLEST_READ, start)) {
            grow();
        }
    }

    /** The bytes wait outside the heap, which may have room for the new array but not for the old one beside it. */
    private void grow() throws IOException {
        int capacity = bytes.length;
        if (capacity == MOST_CAPACITY) {
            throw new IOException("A line and its context are longer than 1 GiB");
        }
        ByteBuffer waiting = ByteBuffer.allocateDirect(limit).put(bytes, 0, limit);
        bytes = NOTHING;
        bytes = new byte[2 * capacity];
        waiting.get(0, bytes, 0, limit);
    }
}
