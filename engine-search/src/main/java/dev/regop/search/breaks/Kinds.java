package dev.regop.search.breaks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;

/** The kind of every code point, from a table that says where each stretch starts: {@code 0 OTHER A LF B NEWLINE}. */
final class Kinds<K extends Enum<K>> {
    /** The kind of what lies beyond either end of the text. */
    final K edge;

    /** The kinds that attach to what comes before them. */
    final Set<K> marks;

    /** The kinds to which nothing attaches. */
    final Set<K> bare;

    private final int[] starts;
    private final List<K> kinds = new ArrayList<>();

    Kinds(String table, K edge, Set<K> marks, Set<K> bare) {
        this.edge = edge;
        this.marks = marks;
        this.bare = bare;
        StringTokenizer words = new StringTokenizer(table);
        starts = new int[words.countTokens() / 2];
        for (int i = 0; i < starts.length; i++) {
            starts[i] = Integer.parseInt(words.nextToken(), 16);
            kinds.add(Enum.valueOf(edge.getDeclaringClass(), words.nextToken()));
        }
    }

    K of(int codePoint) {
        int found = Arrays.binarySearch(starts, codePoint);
        return kinds.get(found < 0 ? ~found - 1 : found);
    }
}
