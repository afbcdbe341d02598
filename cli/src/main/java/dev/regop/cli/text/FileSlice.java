package dev.regop.cli.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;

/** A run of whole lines of a file, which can be read while other threads read other slices. */
public final class FileSlice {
    private final FileChannel file;
    private final long from;
    private final long to;

    private FileSlice(FileChannel file, long from, long to) {
        this.file = file;
        this.from = from;
        this.to = to;
    }

    /** Cuts a file about every so many bytes. One in UTF-16 or UTF-32 stays whole, since a byte 10 may end no line. */
    public static List<FileSlice> cut(FileChannel file, long bytes) throws IOException {
        List<FileSlice> slices = new ArrayList<>();
        long from = 0;
        long size = WideEncodings.guess(peek(file, 0)) == null ? file.size() : 0;
        for (long near = bytes; near < size; near += bytes) {
            byte[] ahead = peek(file, near);
            int lineStart = Lines.startOf(ahead, 0, ahead.length);
            if (lineStart > 0) {
                slices.add(new FileSlice(file, from, near + lineStart));
                from = near + lineStart;
            }
        }
        slices.add(new FileSlice(file, from, Long.MAX_VALUE));
        return slices;
    }

    static byte[] peek(FileChannel file, long position) throws IOException {
        return new Bytes(file, position, Long.MAX_VALUE).readNBytes(WideEncodings.BYTES_JUDGED);
    }

    public CleanUtf8 open() throws IOException {
        InputStream bytes = new Bytes(file, from, to);
        return from == 0 ? SavedText.open(bytes, null) : new CleanUtf8(bytes, false);
    }

    private static final class Bytes extends InputStream {
        private final FileChannel file;
        private final long end;
        private long position;

        Bytes(FileChannel file, long position, long end) {
            this.file = file;
            this.position = position;
            this.end = end;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            if (position == end) {
                return -1;
            }
            int count = file.read(ByteBuffer.wrap(into, offset, (int) Math.min(length, end - position)), position);
            position += Math.max(0, count);
            return count;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }
    }
}
