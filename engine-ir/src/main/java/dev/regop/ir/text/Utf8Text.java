package dev.regop.ir.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/**
 * A slice of UTF-8 bytes, read in place. To the engines it is a text whose units are bytes. Unlike that of any other
 * {@code CharSequence}, its {@code toString} decodes, so it must never reach a user.
 */
public abstract sealed class Utf8Text implements CharSequence {
    private final int length;

    private Utf8Text(int length) {
        this.length = length;
    }

    public static Utf8Text of(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        return new InArray(bytes, offset, length);
    }

    /** The bytes that remain in a buffer, whose position and limit are left alone. */
    public static Utf8Text of(ByteBuffer buffer) {
        return buffer.hasArray()
                ? new InArray(buffer.array(), buffer.arrayOffset() + buffer.position(), buffer.remaining())
                : new InBuffer(buffer.slice().order(ByteOrder.LITTLE_ENDIAN));
    }

    /** The casts tell HotSpot the exact class. */
    static Utf8Text cast(CharSequence text, boolean isInArray) {
        return isInArray ? (InArray) text : (InBuffer) text;
    }

    @Override
    public final int length() {
        return length;
    }

    /** The eight bytes from {@code index} on, the first of them lowest. */
    public abstract long longAt(int index);

    abstract void copy(int from, int to, byte[] target, int at);

    public final byte[] copyOfRange(int from, int to) {
        byte[] copy = new byte[to - from];
        copy(from, to, copy, 0);
        return copy;
    }

    @Override
    public final Utf8Text subSequence(int from, int to) {
        Objects.checkFromToIndex(from, to, length);
        return new InArray(copyOfRange(from, to), 0, to - from);
    }

    /** The characters from one byte to another, with U+FFFD for what is malformed. */
    public String decode(int from, int to) {
        return new String(copyOfRange(from, to), StandardCharsets.UTF_8);
    }

    @Override
    public final String toString() {
        return decode(0, length);
    }

    /** Part of an array. */
    public static final class InArray extends Utf8Text {
        private static final VarHandle LONGS =
                MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

        private final byte[] bytes;
        private final int offset;

        private InArray(byte[] bytes, int offset, int length) {
            super(length);
            this.bytes = bytes;
            this.offset = offset;
        }

        @Override
        public char charAt(int index) {
            assert index >= 0 && index < length() : "read outside the slice";
            return (char) (bytes[offset + index] & 0xFF);
        }

        @Override
        public long longAt(int index) {
            assert index >= 0 && index <= length() - Long.BYTES : "read outside the slice";
            return (long) LONGS.get(bytes, offset + index);
        }

        @Override
        void copy(int from, int to, byte[] target, int at) {
            System.arraycopy(bytes, offset + from, target, at, to - from);
        }

        @Override
        public String decode(int from, int to) {
            Objects.checkFromToIndex(from, to, length());
            return new String(bytes, offset + from, to - from, StandardCharsets.UTF_8);
        }
    }

    /** A buffer that is direct or read-only. */
    public static final class InBuffer extends Utf8Text {
        private final ByteBuffer bytes;

        private InBuffer(ByteBuffer bytes) {
            super(bytes.remaining());
            this.bytes = bytes;
        }

        @Override
        public char charAt(int index) {
            return (char) (bytes.get(index) & 0xFF);
        }

        @Override
        public long longAt(int index) {
            return bytes.getLong(index);
        }

        @Override
        void copy(int from, int to, byte[] target, int at) {
            bytes.get(from, target, at, to - from);
        }
    }
}
