package dev.regop.ir.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Finds which of a list of words stand at a position, in the order of the list. */
public final class TrieLookup implements Lookup {
    private static final int NO_WORD = Integer.MAX_VALUE;

    /** Everyday words are shorter, and so count nothing. */
    private static final int UNITS_PER_STEP = 64;

    // The arrays of a WordTrie, one load nearer to the loop that reads them.
    private final char[] labels;
    private final int[] firstChild;

    /** The first word in the list that ends in each state. */
    private final int[] ranks;

    private final int steps;

    public TrieLookup(List<String> words) {
        steps = stepsFor(words);
        Integer[] sorted = new Integer[words.size()];
        Arrays.setAll(sorted, i -> i);
        Arrays.sort(sorted, Comparator.comparing(words::get));
        List<String> sortedWords = new ArrayList<>(sorted.length);
        for (int rank : sorted) {
            sortedWords.add(words.get(rank));
        }
        WordTrie trie = new WordTrie(sortedWords);
        labels = trie.letters;
        firstChild = trie.firstChild;
        ranks = new int[trie.size()];
        for (int state = 0; state < ranks.length; state++) {
            ranks[state] = trie.wordAt(state) == WordTrie.NONE ? NO_WORD : sorted[trie.wordAt(state)];
        }
    }

    static int stepsFor(List<String> words) {
        int longest = 0;
        for (String word : words) {
            longest = Math.max(longest, word.length());
        }
        return longest / UNITS_PER_STEP;
    }

    @Override
    public int steps() {
        return steps;
    }

    @Override
    public int nextEnd(CharSequence text, int pos, int limit, int previousEnd) {
        int triedUpTo = previousEnd == NONE ? -1 : rankOf(text, pos, previousEnd);
        int bestRank = NO_WORD;
        int bestEnd = NONE;
        for (int state = 0, end = pos; state >= 0; end++) {
            if (ranks[state] < bestRank && ranks[state] > triedUpTo) {
                bestRank = ranks[state];
                bestEnd = end;
            }
            state = end < limit ? child(state, text.charAt(end)) : -1;
        }
        return bestEnd;
    }

    private int rankOf(CharSequence text, int start, int end) {
        int state = 0;
        for (int i = start; i < end && state >= 0; i++) {
            state = child(state, text.charAt(i));
        }
        // Only a CharSequence that changes during the search can lead out of the trie here.
        return state < 0 ? NO_WORD : ranks[state];
    }

    /** The state that {@code unit} leads to, or a negative number. */
    private int child(int state, char unit) {
        return Arrays.binarySearch(labels, firstChild[state], firstChild[state + 1], unit);
    }
}
