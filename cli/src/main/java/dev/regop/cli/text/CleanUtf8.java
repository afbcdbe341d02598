package dev.regop.cli.text;

import static dev.regop.cli.text.Words.EACH_BYTE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/**
 * Makes well-formed UTF-8 with LF of bytes that are UTF-8, Windows-1252 or a mix of them, as logs can be. A stream may
 * show its first byte beyond ASCII after gigabytes, so the choice is made for each character: what is not UTF-8 is
 * Windows-1252. A chunk that needs no change, as most do not, is passed on as it was read.
 */
public final class CleanUtf8 extends ChunkedInput {
    private static final int LONGEST_CHARACTER = 4;
    private static final int STRIDE = 4 * Long.BYTES;

    private final InputStream in;
    private final byte[] raw = new byte[CHUNK_BYTES];
    private ByteBuffer mended = ByteBuffer.allocate(0);

    /** The raw bytes up to here are passed on or are in {@link #mended}. */
    private int copied;

    private int limit;
    private boolean isLast;
    private boolean atStart;
    private boolean inWindows1252;
    private boolean sawNul;
    private boolean crEndsLines;
    private boolean knowsLineEnds;

    /** Only at the start of a file is U+FEFF a byte order mark. */
    CleanUtf8(InputStream in, boolean atStart) {
        this.atStart = atStart;
        this.knowsLineEnds = !atStart;
        this.in = in;
    }

    /** Tells whether there was a NUL so far, which marks a binary file. This looks up to 64 kB ahead of the reader. */
    public boolean sawNul() {
        return sawNul;
    }

    /** Tells whether a guess was made that can change how more text is read. */
    public boolean swaysWhatFollows() {
        return inWindows1252 || crEndsLines;
    }

    /** The characters that end a line in the text as it was saved, besides CR LF. */
    public String lineEnds() {
        return crEndsLines ? "\n\r" : "\n";
    }

    @Override
    ByteBuffer nextChunk() throws IOException {
        fill();
        if (!knowsLineEnds) {
            crEndsLines = startsWithCrAlone();
            knowsLineEnds = true;
        }
        mended.clear();
        int at = skipPlain(raw, 0, limit);
        while (at < limit && !needsMoreBytes(at)) {
            at = skipPlain(raw, at + clean(at), limit);
        }
        atStart &= at == 0;
        if (copied == 0) {
            copied = at;
            return ByteBuffer.wrap(raw, 0, at);
        }
        replace(at, 0);
        return mended.flip();
    }

    /**
     * Among lines that end in LF, a lone CR is text, as from a progress bar. It ends lines if a whole chunk has nothing
     * else that could. Waiting for that chunk holds back no line that ends in LF.
     */
    private boolean startsWithCrAlone() throws IOException {
        boolean sawCr = false;
        for (int at = 0; at < raw.length; at++) {
            while (at == limit && !isLast) {
                fill();
            }
            if (at == limit) {
                break;
            }
            if (raw[at] == '\n' || raw[at] == 0) {
                return false;
            }
            sawCr |= raw[at] == '\r';
        }
        return sawCr;
    }

    private void fill() throws IOException {
        limit -= copied;
        System.arraycopy(raw, copied, raw, 0, limit);
        copied = 0;
        int count = in.read(raw, limit, raw.length - limit);
        isLast = count < 0;
        if (isLast) {
            end();
        } else {
            limit += count;
        }
    }

    /** Finds the next byte that is NUL, CR or beyond ASCII. */
    private static int skipPlain(byte[] bytes, int from, int to) {
        int at = from;
        if (at < to && bytes[at] > 0) {
            while (at < to - STRIDE && isPlain(bytes, at)) {
                at += STRIDE;
            }
        }
        while (at < to && bytes[at] > 0 && bytes[at] != '\r') {
            at++;
        }
        return at;
    }

    private static boolean isPlain(byte[] bytes, int at) {
        long marks = mark(bytes, at) | mark(bytes, at + 8) | mark(bytes, at + 16) | mark(bytes, at + 24);
        return (marks & (EACH_BYTE << 7)) == 0;
    }

    /** Subtracting one sets the top bit of a byte that was zero. A byte beyond ASCII keeps it in one term at least. */
    private static long mark(byte[] bytes, int at) {
        long word = Words.at(bytes, at);
        return (word - EACH_BYTE) | ((word ^ ('\r' * EACH_BYTE)) - EACH_BYTE);
    }

    /** Tells whether the chunk ends in the middle of a character or of CR LF. */
    private boolean needsMoreBytes(int at) {
        if (isLast || raw[at] == 0 || limit - at >= (raw[at] == '\r' ? 2 : LONGEST_CHARACTER)) {
            return false;
        }
        int next = at + 1;
        while (next < limit && raw[next] < 0) {
            next++;
        }
        return next == limit;
    }

    /** Keeps, drops or replaces the character that starts here, and returns its length. */
    private int clean(int at) {
        if (raw[at] >= 0) {
            sawNul |= raw[at] == 0;
            if (raw[at] == '\r' && at + 1 < limit && raw[at + 1] == '\n') {
                replace(at, 1);
            } else if (raw[at] == '\r' && crEndsLines) {
                replace(at, 1).put((byte) '\n');
            }
            return 1;
        }
        int length = Utf8Bytes.wellFormedLength(raw, at, limit);
        inWindows1252 = length == 0 || (inWindows1252 && Windows1252.isLetterAndPunctuation(raw, at, length));
        if (inWindows1252) {
            replace(at, 1).put(Windows1252.asUtf8(raw[at]));
            return 1;
        }
        if (atStart && at == 0 && Utf8Bytes.isByteOrderMark(raw)) {
            replace(at, length);
        }
        return length;
    }

    /** Copies the bytes before {@code at} and skips {@code length} more. What replaces those goes into the result. */
    private ByteBuffer replace(int at, int length) {
        if (mended.capacity() == 0) {
            mended = ByteBuffer.allocate(Windows1252.MOST_UTF8_BYTES * CHUNK_BYTES);
        }
        mended.put(raw, copied, at - copied);
        copied = at + length;
        return mended;
    }
}
