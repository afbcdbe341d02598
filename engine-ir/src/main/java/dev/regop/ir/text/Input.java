package dev.regop.ir.text;

import java.nio.CharBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The seam between the engines and the input: each kind of text, and how it is read, scanned and copied. Its
 * {@link Encoding} decodes it. No code outside this package asks which kind it has.
 *
 * <p>A string is stored in one byte per char if it can be, and {@code charAt} tests which. HotSpot drops that test only
 * if it has gone one way in the whole process, which never lasts; with it, a loop is about three times slower. Two
 * other methods of {@code String} can read a unit and are seldom called, so one is kept for narrow strings and one for
 * wide ones. Each reads every string correctly. A string of the other kind only costs that speed.
 */
public enum Input {
    STRING("strings"),
    CHAR_SEQUENCE("any CharSequence"),
    BYTE_ARRAY("UTF-8 in an array"),
    /** One that does not show its array. */
    BYTE_BUFFER("UTF-8 in a buffer"),
    NARROW_STRING("Latin-1 strings"),
    WIDE_STRING("strings beyond Latin-1"),
    /** A {@code StringBuilder}, a {@code StringBuffer}, or a {@code CharBuffer} on an array. */
    BUILDER("builders and buffers");

    private static final int LONGEST_APPENDED_BY_UNITS = 32;

    private final String description;

    Input(String description) {
        this.description = description;
    }

    /** What a string's stream is made of shows how it is stored, without reading it. */
    private static final class Sample {
        static final Class<?> NARROW = "a".chars().spliterator().getClass();
    }

    /** One of the first four kinds, by the class of the text. */
    public static Input of(CharSequence text) {
        if (text instanceof String) {
            return STRING;
        }
        return text instanceof Utf8Text.InArray ? BYTE_ARRAY : text instanceof Utf8Text ? BYTE_BUFFER : CHAR_SEQUENCE;
    }

    /** The narrowest kind that covers the text. Too slow to ask for every search. */
    public static Input narrowest(CharSequence text) {
        if (!(text instanceof String string)) {
            return of(text).copiesInBulk(text) ? BUILDER : of(text);
        }
        return string.chars().spliterator().getClass() == Sample.NARROW ? NARROW_STRING : WIDE_STRING;
    }

    /** The kind that covers this one and another for the same class of text. */
    public Input or(Input other) {
        return this == other ? this : isLive() ? CHAR_SEQUENCE : STRING;
    }

    /** Whether the text may give other chars next time. */
    public boolean isLive() {
        return this == CHAR_SEQUENCE || this == BUILDER;
    }

    /** Whether reading a text of this kind may run a user's code, which may search too. */
    public boolean mayRunUserCode() {
        return this == CHAR_SEQUENCE;
    }

    /** The same for one text. */
    public static boolean runsUserCode(CharSequence text) {
        return of(text) == CHAR_SEQUENCE && !CHAR_SEQUENCE.copiesInBulk(text);
    }

    /** Whether the text never changes, and holds on to nothing but its own units. */
    public boolean isValue() {
        return this == STRING || this == NARROW_STRING || this == WIDE_STRING;
    }

    public int unitAt(CharSequence text, int index) {
        if (this == NARROW_STRING) {
            return narrowUnitAt((String) text, index);
        }
        if (this == WIDE_STRING) {
            return wideUnitAt((String) text, index);
        }
        if (this == BYTE_ARRAY) {
            return ((Utf8Text.InArray) text).charAt(index);
        }
        if (this == STRING) { // A call through the interface is slow once HotSpot has seen many kinds of input.
            return ((String) text).charAt(index);
        }
        return this == BYTE_BUFFER ? ((Utf8Text.InBuffer) text).charAt(index) : text.charAt(index);
    }

    /** The same in a tiny loop. HotSpot takes the test out of that, and {@code charAt} then beats a look for surrogates. */
    public int unitInScan(CharSequence text, int index) {
        return this == WIDE_STRING ? ((String) text).charAt(index) : unitAt(text, index);
    }

    /** The short way to the letters of most alphabets: the code point at an index if it is two bytes, or else -1. */
    public int twoByteCodePointAt(CharSequence text, int index, int limit) {
        if (encoding() == Encoding.UTF_16 || index + 1 >= limit) {
            return -1;
        }
        int lead = unitAt(text, index);
        int low = unitAt(text, index + 1) ^ 0x80;
        return lead >= 0xC2 && lead < 0xE0 && low < 0x40 ? (lead & 0x1F) << 6 | low : -1;
    }

    public Encoding encoding() {
        return this == BYTE_ARRAY || this == BYTE_BUFFER ? Encoding.UTF_8 : Encoding.UTF_16;
    }

    /** Whether HotSpot has vector code for {@link #copy} and {@code indexOf}. */
    public boolean hasIntrinsics() {
        return isValue();
    }

    /** Whether {@code indexOf} suits a scan. It takes no end on JDK 17, so not one of a short part of a long text. */
    public boolean suitsIndexOf(CharSequence text, int from, int to) {
        return hasIntrinsics() && text.length() - to <= to - from;
    }

    public int indexOf(CharSequence text, char unit, int from) {
        return ((String) text).indexOf(unit, from);
    }

    public int indexOf(CharSequence text, String units, int from) {
        return units.length() == 1 ? indexOf(text, units.charAt(0), from) : ((String) text).indexOf(units, from);
    }

    /** Whether these units stand at {@code from} and end by {@code to}. */
    public boolean startsWith(CharSequence text, String units, int from, int to) {
        return units.length() <= to - from
                && (isValue() ? ((String) text).startsWith(units, from) : Literals.standsAt(text, from, to, units));
    }

    /** Whether the text is known to be stored in one byte for each unit. */
    public boolean isNarrow() {
        return this == NARROW_STRING || readsLongs();
    }

    /** Whether it is known to be stored in two. */
    public boolean isWide() {
        return this == WIDE_STRING;
    }

    /** Whether eight units can be read at once, through {@link #asBytes}. */
    public boolean readsLongs() {
        return this == BYTE_ARRAY || this == BYTE_BUFFER;
    }

    public Utf8Text asBytes(CharSequence text) {
        return Utf8Text.cast(text, this == BYTE_ARRAY);
    }

    /** Whether {@link #copy} and {@link #slice} take far less than a call for each unit, and run no user's code. */
    public boolean copiesInBulk(CharSequence text) {
        return isValue()
                || text instanceof StringBuilder
                || text instanceof StringBuffer
                || (text instanceof CharBuffer buffer && buffer.hasArray());
    }

    /** The kind of a {@link #slice}. */
    public Input ofSlices() {
        return STRING;
    }

    /** Copies units, one into each char. */
    public void copy(CharSequence text, int from, int to, char[] chars, int at) {
        if (hasIntrinsics()) {
            ((String) text).getChars(from, to, chars, at);
            return;
        }
        if (text instanceof StringBuilder builder) {
            builder.getChars(from, to, chars, at);
            return;
        }
        if (text instanceof StringBuffer buffer) {
            buffer.getChars(from, to, chars, at);
            return;
        }
        Objects.checkFromToIndex(from, to, text.length());
        if (text instanceof CharBuffer buffer && buffer.hasArray()) {
            System.arraycopy(buffer.array(), buffer.arrayOffset() + buffer.position() + from, chars, at, to - from);
            return;
        }
        for (int i = from; i < to; i++) {
            chars[at + i - from] = text.charAt(i);
        }
    }

    /** A part of the text, decoded. */
    public String slice(CharSequence text, int from, int to) {
        if (isValue()) {
            return ((String) text).substring(from, to);
        }
        if (text instanceof CharBuffer buffer && buffer.hasArray()) {
            Objects.checkFromToIndex(from, to, buffer.length());
            return new String(buffer.array(), buffer.arrayOffset() + buffer.position() + from, to - from);
        }
        return readsLongs()
                ? asBytes(text).decode(from, to)
                : text.subSequence(from, to).toString();
    }

    /** Appends the same. */
    public StringBuilder append(CharSequence text, int from, int to, StringBuilder out) {
        // A builder appends a part one char at a time, and a whole string at once.
        boolean slices = readsLongs() || (to - from > LONGEST_APPENDED_BY_UNITS && copiesInBulk(text));
        return slices ? out.append(slice(text, from, to)) : out.append(text, from, to);
    }

    /** A part of the text in its own units, which later edits leave alone. */
    public CharSequence snapshot(CharSequence text, int from, int to) {
        return readsLongs() ? text.subSequence(from, to) : slice(text, from, to);
    }

    /** All of the text. Bytes are copied as they are, malformed or not. */
    public byte[] toUtf8(CharSequence text) {
        return readsLongs()
                ? asBytes(text).copyOfRange(0, text.length())
                : encoding().toUtf8(text.toString());
    }

    @Override
    public String toString() {
        return description;
    }

    /** For generated code: the static method of this class that reads a unit, or null if {@code charAt} does. */
    public @Nullable String reader() {
        return this == NARROW_STRING ? "narrowUnitAt" : this == WIDE_STRING ? "wideUnitAt" : null;
    }

    /** The class of every text of this kind. */
    public Class<?> type() {
        return switch (this) {
            case NARROW_STRING, WIDE_STRING, STRING -> String.class;
            case CHAR_SEQUENCE, BUILDER -> CharSequence.class;
            case BYTE_ARRAY -> Utf8Text.InArray.class;
            case BYTE_BUFFER -> Utf8Text.InBuffer.class;
        };
    }

    public static int narrowUnitAt(String text, int index) {
        int codePoint = text.codePointBefore(index + 1);
        return codePoint > Character.MAX_VALUE ? Character.lowSurrogate(codePoint) : codePoint;
    }

    public static int wideUnitAt(String text, int index) {
        int codePoint = text.codePointAt(index);
        return codePoint > Character.MAX_VALUE ? Character.highSurrogate(codePoint) : codePoint;
    }
}
