package dev.regop.cli.text;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The one way in which the command reads text. */
public final class SavedText {
    private static final int SAMPLE_BYTES = 1 << 16;
    private static final int LONGEST_MARK = 4;

    private SavedText() {}

    /**
     * Returns the text of a file as well-formed UTF-8, with no byte order mark and with LF for each line end. It is
     * streamed, and waits for no more input than up to the next LF.
     *
     * @param encoding null to guess
     */
    public static CleanUtf8 open(InputStream file, @Nullable Charset encoding) throws IOException {
        byte[] sample = readSample(file);
        // Input that has ended is not asked again, since a terminal would wait for a second Ctrl-D.
        InputStream rest = isEnough(sample, sample.length) ? file : InputStream.nullInputStream();
        InputStream in = new SequenceInputStream(new ByteArrayInputStream(sample), rest);
        Charset chosen = choose(encoding, sample);
        return new CleanUtf8(chosen == null ? in : new Transcoder(in, chosen), true);
    }

    /**
     * As {@link #open}, for a file that comes with others in {@code theirEncoding} but may be from another program. That
     * encoding only takes the place of the last guess, Windows-1252, and only if the whole file can be in it.
     */
    public static CleanUtf8 openBeside(InputStream file, @Nullable Charset theirEncoding) throws IOException {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        file.transferTo(whole);
        byte[] bytes = whole.toByteArray();
        boolean isTheirs = theirEncoding != null
                && WideEncodings.guess(bytes) == null
                && !isWellFormed(bytes, UTF_8)
                && !WideEncodings.isWide(theirEncoding)
                && isWellFormed(bytes, theirEncoding);
        return open(new ByteArrayInputStream(bytes), isTheirs ? theirEncoding : null);
    }

    /** The encoding of a file that starts with {@code sample}, or null for UTF-8 mixed with Windows-1252. */
    static @Nullable Charset choose(@Nullable Charset named, byte[] sample) {
        Charset guess = WideEncodings.guess(sample);
        // The name UTF-16 leaves the order of bytes open, and Java would assume the rarer one.
        return named == null || (named.equals(UTF_16) && UTF_16LE.equals(guess)) ? guess : named;
    }

    private static boolean isWellFormed(byte[] bytes, Charset encoding) {
        try {
            encoding.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    private static byte[] readSample(InputStream in) throws IOException {
        byte[] sample = new byte[SAMPLE_BYTES];
        int size = 0;
        while (!isEnough(sample, size)) {
            int count = in.read(sample, size, SAMPLE_BYTES - size);
            if (count < 0) {
                break;
            }
            size += count;
        }
        return Arrays.copyOf(sample, size);
    }

    private static boolean isEnough(byte[] sample, int size) {
        return size >= LONGEST_MARK || (size > 0 && sample[size - 1] == '\n');
    }
}
