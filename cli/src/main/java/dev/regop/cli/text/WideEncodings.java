package dev.regop.cli.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Tells UTF-16 and UTF-32 from the first bytes of a file. */
final class WideEncodings {
    static final int BYTES_JUDGED = 2048;

    private WideEncodings() {}

    /** Null if the file is in neither. */
    static @Nullable Charset guess(byte[] sample) {
        if (startsWith(sample, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(sample, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        if (startsWith(sample, 0xFF, 0xFE)) {
            return UTF_16LE;
        }
        if (startsWith(sample, 0xFE, 0xFF)) {
            return UTF_16BE;
        }
        int little = evidence(sample, 1);
        int big = evidence(sample, 0);
        return little > big ? UTF_16LE : big > little ? UTF_16BE : null;
    }

    /** Nearly any bytes are well-formed in such an encoding, so that says nothing about a file. */
    static boolean isWide(Charset encoding) {
        return encoding.name().contains("UTF-16") || encoding.name().contains("UTF-32");
    }

    private static boolean startsWith(byte[] sample, int... mark) {
        int same = 0;
        while (same < mark.length && same < sample.length && sample[same] == (byte) mark[same]) {
            same++;
        }
        return same == mark.length;
    }

    /**
     * How many ASCII characters the sample has as UTF-16 without a mark, or 0 if it is no such text. In any script,
     * such text has no control codes, and it is mostly ASCII or else has line ends. A stray NUL in other text can look
     * like a line end, but then all other bytes are text as they stand.
     *
     * @param high which byte of each pair is the high one
     */
    private static int evidence(byte[] sample, int high) {
        int units = Math.min(BYTES_JUDGED, sample.length) / 2;
        int ascii = 0;
        boolean hasLineEnd = false;
        boolean textAsItStands = true;
        for (int i = 0; i < 2 * units; i += 2) {
            int unit = (sample[i + high] & 0xFF) << 8 | (sample[i + 1 - high] & 0xFF);
            if (isControl(unit)) {
                return 0;
            }
            ascii += unit < 0x80 ? 1 : 0;
            hasLineEnd |= unit == '\n' || unit == '\r';
            textAsItStands &= unit < 0x80 || !(isControl(sample[i]) || isControl(sample[i + 1]));
        }
        return 3 * ascii > 2 * units || (hasLineEnd && !textAsItStands) ? ascii : 0;
    }

    /** A byte above 0x7F is negative, and counts too. Text does hold the codes from tab to CR, and escape. */
    private static boolean isControl(int code) {
        return code < '\t' || (code > '\r' && code < ' ' && code != 0x1B);
    }
}
