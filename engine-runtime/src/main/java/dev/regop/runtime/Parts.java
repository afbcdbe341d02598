package dev.regop.runtime;

import dev.regop.ir.text.Input;
import dev.regop.search.scratch.Scratch;
import java.util.Arrays;

/** The result of one {@code split}. The edges of the parts are gathered first, so that it is the only array to be made. */
public final class Parts {
    /** Holds the fields of most lines without growing. */
    private static final int KEPT_EDGES = 256;

    private final CharSequence text;
    private final int length;
    private final int limit;
    private int cuts;
    private int rest;
    private int[] edges;
    private int size;

    public Parts(CharSequence text, int limit) {
        this.text = text;
        this.limit = limit;
        length = text.length();
        int[] kept = Scratch.EDGES.take();
        edges = kept != null ? kept : new int[KEPT_EDGES];
    }

    public boolean wantsCut() {
        return limit <= 0 || cuts < limit - 1;
    }

    /** Takes the next match. An empty one at the very start cuts nothing. */
    public void cut(int start, int end, boolean keepsDelimiter) {
        if (end == 0) {
            return;
        }
        if (size + 6 > edges.length) { // A piece, a delimiter and the rest.
            edges = Arrays.copyOf(edges, size + (size >> 1));
        }
        add(rest, start);
        if (keepsDelimiter) {
            add(start, end);
        }
        rest = end;
        cuts++;
    }

    private void add(int start, int end) {
        edges[size++] = start;
        edges[size++] = end;
    }

    public String[] finish() {
        add(rest, length);
        while (limit == 0 && cuts > 0 && size > 0 && edges[size - 2] == edges[size - 1]) {
            size -= 2;
        }
        String[] parts = new String[size / 2];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = cuts == 0 ? text.toString() : Input.of(text).slice(text, edges[2 * i], edges[2 * i + 1]);
        }
        if (edges.length == KEPT_EDGES) {
            Scratch.EDGES.keep(edges);
        }
        return parts;
    }
}
