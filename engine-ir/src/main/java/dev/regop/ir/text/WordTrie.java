package dev.regop.ir.text;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A trie in three arrays. States are numbered level by level from the root, so the children of a state are neighbours,
 * and every state comes after all the shorter ones. As a lookup, it finds which of its words stand at a position, in
 * the order of their list.
 */
public final class WordTrie implements Lookup {
    public static final int ROOT = 0;
    public static final int NONE = -1;

    /** Everyday words are shorter, and so count nothing. */
    private static final int UNITS_PER_STEP = 64;

    /** By state, with one more at the end: the children of a state end where those of the next begin. */
    private final int[] firstChild;

    /** By state: the letter that leads to it. Those of one state's children ascend. */
    private final char[] letters;

    private final int[] wordAt;
    private final int steps;

    /** The words are known by their index in the list, and of equal ones the first counts. */
    public WordTrie(List<String> list) {
        steps = list.stream().mapToInt(String::length).max().orElse(0) / UNITS_PER_STEP;
        Integer[] indexes = new Integer[list.size()];
        Arrays.setAll(indexes, i -> i);
        Arrays.sort(indexes, Comparator.comparing(list::get));
        List<String> words = Arrays.stream(indexes).map(list::get).toList();
        int size = countStates(words);
        firstChild = new int[size + 1];
        letters = new char[size];
        wordAt = new int[size];
        Arrays.fill(wordAt, NONE);

        // A state stands for the range of sorted words that begin with its letters.
        int[] from = new int[size];
        int[] to = new int[size];
        int[] depth = new int[size];
        to[ROOT] = words.size();
        int made = 1;
        for (int state = ROOT; state < size; state++) {
            firstChild[state] = made;
            for (int word = from[state]; word < to[state]; word++) {
                if (words.get(word).length() == depth[state]) {
                    wordAt[state] = wordAt[state] == NONE ? indexes[word] : wordAt[state];
                    continue;
                }
                char letter = words.get(word).charAt(depth[state]);
                if (made == firstChild[state] || letter(made - 1) != letter) {
                    letters[made] = letter;
                    from[made] = word;
                    depth[made++] = depth[state] + 1;
                }
                to[made - 1] = word + 1;
            }
        }
        firstChild[size] = size;
    }

    private static int countStates(List<String> words) {
        int states = 1;
        String previous = "";
        for (String word : words) {
            int shared = 0;
            while (shared < previous.length() && previous.charAt(shared) == word.charAt(shared)) {
                shared++;
            }
            states += word.length() - shared;
            previous = word;
        }
        return states;
    }

    public int size() {
        return letters.length;
    }

    public int firstChild(int state) {
        return firstChild[state];
    }

    /** The letter that leads to a state. */
    public int letter(int state) {
        return letters[state];
    }

    /** The word that a state spells, or {@link #NONE}. */
    public int wordAt(int state) {
        return wordAt[state];
    }

    public int child(int state, int letter) {
        for (int child = firstChild[state]; child < firstChild[state + 1]; child++) {
            if (letter(child) == letter) {
                return child;
            }
        }
        return NONE;
    }

    @Override
    public int steps() {
        return steps;
    }

    @Override
    public int nextEnd(CharSequence text, int pos, int limit, int previousEnd) {
        int triedUpTo = previousEnd == NONE ? NONE : wordBetween(text, pos, previousEnd);
        int bestWord = Integer.MAX_VALUE;
        int bestEnd = NONE;
        for (int state = ROOT, end = pos; state >= 0; end++) {
            if (wordAt[state] > triedUpTo && wordAt[state] < bestWord) {
                bestWord = wordAt[state];
                bestEnd = end;
            }
            state = end < limit ? childAmongMany(state, text.charAt(end)) : NONE;
        }
        return bestEnd;
    }

    private int wordBetween(CharSequence text, int start, int end) {
        int state = ROOT;
        for (int i = start; i < end && state >= 0; i++) {
            state = childAmongMany(state, text.charAt(i));
        }
        // Only a CharSequence that changes during the search can spell no word here. Then none is left to try.
        return state < 0 || wordAt[state] == NONE ? Integer.MAX_VALUE : wordAt[state];
    }

    /** The state that {@code unit} leads to, or a negative number. */
    private int childAmongMany(int state, char unit) {
        return Arrays.binarySearch(letters, firstChild[state], firstChild[state + 1], unit);
    }
}
