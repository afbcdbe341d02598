package dev.regop;

import dev.regop.ir.text.Encoding;
import dev.regop.ir.text.Input;
import dev.regop.runtime.searcher.ClassRuns;
import dev.regop.search.scratch.Scratch;
import java.util.Arrays;

/**
 * Builds the result of a replacement. {@code String.getChars} and {@code new String(char[])} are intrinsics on every
 * JDK, which makes this up to twice as fast as a {@code StringBuilder} if the parts are short or not Latin-1.
 */
final class TextBuffer {
    /** Room for a result that is a little longer than expected. */
    private static final int SLACK = 16;

    /** The longest array that every JVM can make. */
    private static final int MAX_CAPACITY = Integer.MAX_VALUE - 8;

    private static final int LARGEST_KEPT = 8192;

    private final Encoding encoding;
    private char[] chars;
    private int size;

    /** Whether the chars beyond {@link #size} are those that the edited text has there. */
    private boolean holdsOriginal;

    /** What is appended is in the units of {@code encoding}. */
    TextBuffer(int expectedLength, Encoding encoding) {
        this.encoding = encoding;
        char[] kept = Scratch.CHARS.take();
        chars = kept != null && kept.length >= expectedLength ? kept : new char[capacityFor(expectedLength)];
    }

    /** A buffer for a changed copy of a text. It begins as the text, so a part that stays in its place costs nothing. */
    static TextBuffer forEditOf(CharSequence text) {
        TextBuffer buffer = new TextBuffer(text.length(), Encoding.of(text));
        if (copiesWhole(text)) {
            Input.of(text).copy(text, 0, text.length(), buffer.chars, 0);
            buffer.holdsOriginal = true;
        }
        return buffer;
    }

    /** Whether a text is quick to copy, and so short that its copy needs no new array. */
    static boolean copiesWhole(CharSequence text) {
        return Input.of(text).hasIntrinsics() && text.length() <= LARGEST_KEPT;
    }

    /** For a text that {@link #copiesWhole}. */
    static String replaceRuns(String text, ClassRuns runs, String replacement) {
        TextBuffer buffer = forEditOf(text);
        buffer.size = runs.replace(text, buffer.chars, replacement);
        return buffer.units();
    }

    /** Appends a part of the text that is being edited. */
    void keep(CharSequence text, int from, int to) {
        if (holdsOriginal && from == size) {
            size = to;
        } else {
            append(text, from, to);
        }
    }

    void append(CharSequence text, int from, int to) {
        int count = to - from;
        if (count > chars.length - size) {
            grow((long) size + count);
        }
        if (count == 1) {
            chars[size] = text.charAt(from);
        } else {
            Input.of(text).copy(text, from, to, chars, size);
        }
        size += count;
    }

    private void grow(long needed) {
        if (needed > MAX_CAPACITY) {
            throw new OutOfMemoryError("The result of the replacement is too long for a String");
        }
        chars = Arrays.copyOf(chars, capacityFor(needed + (needed >> 1)));
    }

    private static int capacityFor(long length) {
        return (int) Math.min(length + SLACK, MAX_CAPACITY);
    }

    /** Gives the result, and ends the use of this buffer. */
    String finish() {
        return encoding.decode(units());
    }

    byte[] finishAsUtf8() {
        return encoding.toUtf8(units());
    }

    private String units() {
        if (chars.length <= LARGEST_KEPT) {
            Scratch.CHARS.keep(chars);
        }
        return new String(chars, 0, size);
    }
}
