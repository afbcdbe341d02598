package dev.regop.cli.text;

/** What well-formed UTF-8 looks like. */
public final class Utf8Bytes {
    private Utf8Bytes() {}

    public static boolean isContinuation(byte code) {
        return (code & 0xC0) == 0x80;
    }

    /** The length of the character beyond ASCII that starts at {@code at}, or 0 if there is none. */
    static int wellFormedLength(byte[] bytes, int at, int limit) {
        int lead = bytes[at] & 0xFF;
        int length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
        if (lead < 0xC2 || lead > 0xF4 || at + length > limit) {
            return 0;
        }
        // The second byte rules out overlong forms, surrogates and what lies past U+10FFFF.
        int second = bytes[at + 1] & 0xFF;
        int lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
        int highest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
        boolean wellFormed = second >= lowest && second <= highest;
        for (int i = 2; i < length; i++) {
            wellFormed &= isContinuation(bytes[at + i]);
        }
        return wellFormed ? length : 0;
    }

    static boolean isByteOrderMark(byte[] bytes) {
        return bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB && bytes[2] == (byte) 0xBF;
    }
}
