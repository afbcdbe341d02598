package dev.regop;

import dev.regop.ir.text.Input;
import dev.regop.search.scratch.Scratch;
import dev.regop.search.scratch.Workspace;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Walks from one delimiter of a text to the next. */
final class Splitter {
    /** Holds the fields of most lines without growing. */
    private static final int KEPT_EDGES = 256;

    private final Matcher matcher;
    private final CharSequence text;
    private final int length;

    private int pieceStart;
    private int delimiterStart;
    private int delimiterEnd;

    Splitter(Pattern pattern, CharSequence text) {
        this.matcher = pattern.matcher(text);
        this.text = text;
        this.length = text.length();
    }

    /** Splits all of a text, as {@link Pattern#split(CharSequence, int)} describes. */
    static String[] split(Pattern pattern, CharSequence text, int limit, boolean withDelimiters) {
        Splitter splitter = new Splitter(pattern, text);
        Workspace shared = pattern.engine().beginOperation();
        try {
            if (limit == 1 || !splitter.findDelimiter(shared)) {
                return new String[] {text.toString()};
            }
            // The edges of the parts are gathered first, so that the result is the only array to be made.
            int[] kept = Scratch.EDGES.take();
            int[] edges = kept != null ? kept : new int[KEPT_EDGES];
            int size = 0;
            int cutsLeft = limit > 0 ? limit - 1 : Integer.MAX_VALUE;
            do {
                if (size + 6 > edges.length) { // A piece, a delimiter and the rest.
                    edges = Arrays.copyOf(edges, size + (size >> 1));
                }
                edges[size++] = splitter.pieceStart;
                edges[size++] = splitter.delimiterStart;
                if (withDelimiters) {
                    edges[size++] = splitter.delimiterStart;
                    edges[size++] = splitter.delimiterEnd;
                }
            } while (--cutsLeft > 0 && splitter.findDelimiter(shared));
            edges[size++] = splitter.delimiterEnd;
            edges[size++] = splitter.length;
            while (limit == 0 && size > 0 && edges[size - 2] == edges[size - 1]) {
                size -= 2;
            }
            String[] parts = new String[size / 2];
            for (int i = 0; i < parts.length; i++) {
                parts[i] = splitter.slice(edges[2 * i], edges[2 * i + 1]);
            }
            if (edges.length == KEPT_EDGES) {
                Scratch.EDGES.keep(edges);
            }
            return parts;
        } finally {
            pattern.engine().endOperation(shared);
        }
    }

    /** Moves to the next match, unless that is an empty one at the very start, which cuts nothing. */
    boolean findDelimiter(@Nullable Workspace shared) {
        pieceStart = delimiterEnd;
        do {
            if (!matcher.findNext(shared)) {
                return false;
            }
            delimiterStart = matcher.start();
            delimiterEnd = matcher.end();
        } while (delimiterEnd == 0);
        return true;
    }

    /** The text before the delimiter that was just found. */
    String piece() {
        return slice(pieceStart, delimiterStart);
    }

    /** The text after the last delimiter that was found. */
    String rest() {
        return slice(delimiterEnd, length);
    }

    private String slice(int from, int to) {
        return Input.of(text).slice(text, from, to);
    }
}
