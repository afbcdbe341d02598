package dev.regop.cli.text;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The one way in which the command reads text. */
public final class SavedText {
    private static final int SAMPLE_BYTES = 1 << 16;
    private static final int LONGEST_MARK = 4;

    private SavedText() {}

    /**
     * Returns the text of a file as well-formed UTF-8, with no byte order mark and with LF for CR LF. It is streamed,
     * and waits for no more input than one line.
     *
     * @param encoding null to guess
     */
    public static CleanUtf8 open(InputStream file, @Nullable Charset encoding) throws IOException {
        byte[] sample = readSample(file);
        // Input that has ended is not asked again, since a terminal would wait for a second Ctrl-D.
        InputStream rest = isEnough(sample, sample.length) ? file : InputStream.nullInputStream();
        InputStream in = new SequenceInputStream(new ByteArrayInputStream(sample), rest);
        Charset guess = WideEncodings.guess(sample);
        // The name UTF-16 leaves the order of bytes open, and Java would assume the rarer one.
        boolean useGuess = encoding == null || (encoding.equals(UTF_16) && UTF_16LE.equals(guess));
        Charset chosen = useGuess ? guess : encoding;
        return new CleanUtf8(chosen == null ? in : new Transcoder(in, chosen), true);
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
