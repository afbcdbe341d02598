package dev.regop.ir.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;

/**
 * A part of a text, copied into bytes, which can be read eight at a time and by vector instructions. Each copy goes through
 * one of HotSpot's intrinsics, and takes far less than reading the units one by one.
 */
public final class ByteWindow {
    /** So many bytes may be read beyond what has been copied. */
    public static final int SLACK = 128;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long HIGH_BITS = 0x8080808080808080L;

    private static final int NARROWED_BY_HAND = 32;

    public final char[] chars;
    public final byte[] bytes;
    private final CharBuffer fromChars;
    private final ByteBuffer toBytes;
    private final CharBuffer toPairs;
    private final CharsetEncoder ascii = StandardCharsets.US_ASCII.newEncoder();
    private final CharsetEncoder latin1 = StandardCharsets.ISO_8859_1.newEncoder();

    public ByteWindow(int units) {
        chars = new char[units + SLACK];
        bytes = new byte[2 * (units + SLACK)];
        fromChars = CharBuffer.wrap(chars);
        toBytes = ByteBuffer.wrap(bytes);
        toPairs = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asCharBuffer();
    }

    /** The eight bytes from {@code index} on, the first of them lowest. */
    public static long longAt(byte[] bytes, int index) {
        return (long) LONGS.get(bytes, index);
    }

    /** Copies units to {@code at} for as long as they are ASCII, and tells how many those are. */
    public int copyAscii(CharSequence text, int from, int to, int at) {
        Input input = Input.of(text);
        if (input.readsLongs()) {
            input.asBytes(text).copy(from, to, bytes, at);
            return countAscii(at, to - from);
        }
        input.copy(text, from, to, chars, 0);
        ascii.encode(fromChars.limit(to - from).position(0), toBytes.position(at), false);
        return fromChars.position();
    }

    private int countAscii(int at, int size) {
        int count = 0;
        while (count < size && (longAt(bytes, at + count) & HIGH_BITS) == 0) {
            count += Long.BYTES;
        }
        return Math.min(size, count + Long.numberOfTrailingZeros(longAt(bytes, at + count) & HIGH_BITS) / Byte.SIZE);
    }

    /** Copies the low byte of each unit. That is only quick for UTF-8 and for a string that is stored as Latin-1. */
    @SuppressWarnings("deprecation") // No other method copies a part of a string into bytes.
    public void copyLowBytes(CharSequence text, int from, int to) {
        if (text instanceof Utf8Text utf8) {
            utf8.copy(from, to, bytes, 0);
        } else {
            ((String) text).getBytes(from, to, bytes, 0);
        }
    }

    /** Puts the low byte of each of the first {@link #chars} into the bytes. That is quick if nearly all are Latin-1. */
    public void narrow(int size) {
        for (int at = 0; at < size; ) {
            latin1.encode(fromChars.limit(size).position(at), toBytes.position(at), false);
            at = fromChars.position();
            // One such char seldom comes alone, and the encoder is slow to start.
            for (int end = Math.min(size, at + NARROWED_BY_HAND); at < end; at++) {
                bytes[at] = (byte) chars[at];
            }
        }
    }

    /** Puts the first of the {@link #chars} into two bytes each, the low one first. */
    public void spread(int size) {
        toPairs.put(0, chars, 0, size);
    }
}
