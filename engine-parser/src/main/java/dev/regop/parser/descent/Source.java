package dev.regop.parser.descent;

import dev.regop.ir.tree.Span;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The text to parse: the user's pattern, or a respelling of it that knows where each of its chars came from.
 *
 * @param pattern what the user wrote
 * @param origins for each char of a respelled text, the start and the end of what it stands for in the pattern
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Source(String pattern, String text, int @Nullable [] origins) {
    public Source(String pattern) {
        this(pattern, pattern, null);
    }

    /** The code point at an index of the text. Surrogates that only a respelling brought together stay unpaired. */
    public int codePointAt(int index) {
        int codePoint = text.codePointAt(index);
        boolean joined =
                codePoint > Character.MAX_VALUE && origins != null && origins[2 * index] != origins[2 * index + 2];
        return joined ? text.charAt(index) : codePoint;
    }

    /** The part of the pattern that a part of the text stands for. */
    public Span span(int start, int end) {
        if (origins == null) {
            return new Span(start, end);
        }
        int first = start < text.length() ? origins[2 * start] : pattern.length();
        return new Span(first, end > start ? origins[2 * end - 1] : first);
    }

    /** Writes a source anew, from left to right. */
    public static final class Respelling {
        private final Source old;
        private final StringBuilder text = new StringBuilder();
        private int[] origins = new int[32];

        public Respelling(Source old) {
            this.old = old;
        }

        /** Keeps the code point at an index of the old text, and returns the index after it. */
        public int keep(int index) {
            int end = index + Character.charCount(old.codePointAt(index));
            replace(index, end, old.text.substring(index, end));
            return end;
        }

        /** Writes {@code spelling} for a part of the old text. */
        public void replace(int start, int end, CharSequence spelling) {
            int from = 2 * text.length();
            int to = 2 * text.append(spelling).length();
            if (to > origins.length) {
                origins = Arrays.copyOf(origins, to + to / 2);
            }
            Span origin = old.span(start, end);
            for (int i = from; i < to; i += 2) {
                origins[i] = origin.start();
                origins[i + 1] = origin.end();
            }
        }

        public int length() {
            return text.length();
        }

        public Source build() {
            return new Source(old.pattern, text.toString(), origins);
        }
    }
}
