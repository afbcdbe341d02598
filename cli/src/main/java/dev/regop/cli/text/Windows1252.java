package dev.regop.cli.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;

/** The bytes beyond ASCII of Windows-1252, which has all the letters of Latin-1 too. */
final class Windows1252 {
    static final int MOST_UTF8_BYTES = 3;

    private static final String UPPER_HALF = upperHalf();
    private static final byte[][] IN_UTF8 = inUtf8();
    private static final String AFTER_A_WORD = "…‘’“”–—™®«»\u00A0";

    private Windows1252() {}

    static byte[] asUtf8(byte code) {
        return IN_UTF8[code & 0x7F];
    }

    /**
     * Tells whether well-formed UTF-8 could be so by chance: the end of {@code „Spaß“} is also a letter of N'Ko. The
     * bytes that lead the Latin letters and the punctuation of UTF-8 are never taken for that.
     */
    static boolean isLetterAndPunctuation(byte[] bytes, int at, int length) {
        boolean could = character(bytes[at]) >= 'Ç' && character(bytes[at]) != 'â';
        for (int i = 1; i < length; i++) {
            could &= AFTER_A_WORD.indexOf(character(bytes[at + i])) >= 0;
        }
        return could;
    }

    private static char character(byte code) {
        return UPPER_HALF.charAt(code & 0x7F);
    }

    private static String upperHalf() {
        byte[] codes = new byte[0x80];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = (byte) (0x80 + i);
        }
        return new String(codes, Charset.forName("windows-1252"));
    }

    private static byte[][] inUtf8() {
        byte[][] table = new byte[UPPER_HALF.length()][];
        for (int i = 0; i < table.length; i++) {
            table[i] = UPPER_HALF.substring(i, i + 1).getBytes(UTF_8);
        }
        return table;
    }
}
