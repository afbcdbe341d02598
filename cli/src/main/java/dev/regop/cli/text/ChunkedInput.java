package dev.regop.cli.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** A stream that is made a chunk at a time. A read returns what there is, and waits only if there is nothing. */
abstract class ChunkedInput extends InputStream {
    /** Large enough to make system calls rare, and small enough to stay in the processor's cache. */
    static final int CHUNK_BYTES = 1 << 16;

    private ByteBuffer chunk = ByteBuffer.allocate(0);
    private boolean ended;

    /** Makes the next chunk, which may be empty. The last one calls {@link #end()}. */
    abstract ByteBuffer nextChunk() throws IOException;

    final void end() {
        ended = true;
    }

    @Override
    public final int read(byte[] into, int offset, int length) throws IOException {
        while (length > 0 && !chunk.hasRemaining()) {
            if (ended) {
                return -1;
            }
            chunk = nextChunk();
        }
        int count = Math.min(length, chunk.remaining());
        chunk.get(into, offset, count);
        return count;
    }

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }
}
