package dev.regop.cli.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a line ends in a file as it was saved. Cleaning changes the length of the text, and to keep track of that
 * would slow every search, so the few that have to know read the file again.
 */
public final class LineOffsets {
    private final FileChannel file;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes =
            ByteBuffer.allocate(ChunkedInput.CHUNK_BYTES).limit(0);
    private final CharBuffer chars = CharBuffer.allocate(ChunkedInput.CHUNK_BYTES);
    private long readUpTo;

    /** The text starts at {@code start}, and {@code encoding} is as {@link SavedText#open} got it. */
    public LineOffsets(FileChannel file, long start, @Nullable Charset encoding) throws IOException {
        this.file = file;
        this.readUpTo = start;
        Charset chosen = SavedText.choose(encoding, FileSlice.peek(file, start));
        // In UTF-8 and Windows-1252, a byte that looks like a line end is one.
        this.decoder = (chosen == null ? ISO_8859_1 : chosen)
                .newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE);
    }

    /** The position after so many lines, each of which ends in CR LF or in one of {@code lineEnds}. Ask once. */
    public long after(long lines, String lineEnds) throws IOException {
        long left = lines;
        char last = 0;
        while (left > 0) {
            // A line has a character at least, so this never decodes past the last line.
            if (!decode((int) Math.min(left, chars.capacity()))) {
                return readUpTo;
            }
            while (chars.hasRemaining()) {
                char c = chars.get();
                boolean isCounted = c == '\n' && last == '\r' && lineEnds.indexOf(last) >= 0;
                left -= lineEnds.indexOf(c) >= 0 && !isCounted ? 1 : 0;
                last = c;
            }
        }
        long end = position();
        return last == '\r' && decode(1) && chars.get() == '\n' ? position() : end;
    }

    private long position() {
        return readUpTo - bytes.remaining();
    }

    /** Decodes up to {@code most} characters, or else one surrogate pair. False at the end of the file. */
    private boolean decode(int most) throws IOException {
        chars.clear().limit(most);
        while (chars.position() == 0) {
            boolean needsRoom = decoder.decode(bytes, chars, false).isOverflow();
            if (chars.position() == 0 && needsRoom) {
                chars.limit(chars.limit() + 1);
            } else if (chars.position() == 0 && !fill()) {
                return false;
            }
        }
        chars.flip();
        return true;
    }

    private boolean fill() throws IOException {
        int count = file.read(bytes.compact(), readUpTo);
        bytes.flip();
        readUpTo += Math.max(0, count);
        return count > 0;
    }
}
