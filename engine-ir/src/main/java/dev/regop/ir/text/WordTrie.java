package dev.regop.ir.text;

import java.util.Arrays;
import java.util.List;

/**
 * A trie in three arrays. States are numbered level by level from the root, so the children of a state are neighbours,
 * and every state comes after all the shorter ones.
 */
public final class WordTrie {
    public static final int ROOT = 0;
    public static final int NONE = -1;

    /** By state, with one more at the end: the children of a state end where those of the next begin. */
    final int[] firstChild;

    /** By state: the letter that leads to it. Those of one state's children ascend. */
    final char[] letters;

    private final int[] wordAt;

    /** The words are sorted. They are known by their index, and of equal ones the first counts. */
    public WordTrie(List<String> words) {
        int size = countStates(words);
        firstChild = new int[size + 1];
        letters = new char[size];
        wordAt = new int[size];
        Arrays.fill(wordAt, NONE);

        // A state stands for the range of words that begin with its letters.
        int[] from = new int[size];
        int[] to = new int[size];
        int[] depth = new int[size];
        to[ROOT] = words.size();
        int made = 1;
        for (int state = ROOT; state < size; state++) {
            firstChild[state] = made;
            for (int word = from[state]; word < to[state]; word++) {
                if (words.get(word).length() == depth[state]) {
                    wordAt[state] = wordAt[state] == NONE ? word : wordAt[state];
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
}
