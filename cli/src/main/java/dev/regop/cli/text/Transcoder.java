package dev.regop.cli.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;

/** Text in a known encoding, as UTF-8. What is malformed becomes U+FFFD. */
final class Transcoder extends ChunkedInput {
    private final Reader in;
    private final char[] chars = new char[CHUNK_BYTES];

    Transcoder(InputStream in, Charset encoding) {
        this.in = new InputStreamReader(in, encoding);
    }

    @Override
    ByteBuffer nextChunk() throws IOException {
        int count = in.read(chars, 0, chars.length - 1);
        if (count < 0) {
            end();
            return ByteBuffer.allocate(0);
        }
        if (Character.isHighSurrogate(chars[count - 1])) {
            count += Math.max(0, in.read(chars, count, 1));
        }
        return ByteBuffer.wrap(new String(chars, 0, count).getBytes(UTF_8));
    }
}
