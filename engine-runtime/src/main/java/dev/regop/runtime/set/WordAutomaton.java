package dev.regop.runtime.set;

import static dev.regop.ir.text.WordTrie.NONE;
import static dev.regop.ir.text.WordTrie.ROOT;

import dev.regop.ir.text.WordTrie;
import java.util.List;

/**
 * Aho and Corasick's automaton, whose state is the longest end of the input so far that begins a word.
 *
 * <p>The states near the root, where a pass spends its time, have a full row of transitions. The others have only their
 * children and a state to fall back to, so that a long list costs a few bytes for each letter.
 *
 * <p>With the words "he", "hers" and "she", the input "she" leads to the state "she", which ends in two words. That
 * has no child for an "r", so it falls back to "he" and goes on to "her". No letter is read twice. Rust's regex
 * likewise gives up full rows for a compact form on long lists ({@code util/prefilter/aho_corasick.rs}).
 */
final class WordAutomaton {
    /**
     * More rows push the rules' own programs out of the cache, which costs more than they gain. Each child of a state
     * with a row has a cell of its own, so with no more cells than this, a {@code char} can name it.
     */
    private static final int MOST_CELLS = 1 << Character.SIZE;

    private final WordTrie trie;

    /** By letter. Those that are in no word share column 0. */
    private final int[] columns = new int[Letters.COUNT];

    private final int rowShift;
    private final int rowCount;
    private final char[] rows;

    /** By state: the longest proper end of it that is a state too. */
    private final int[] fallback;

    /** By state: the longest word that it ends in. */
    private final int[] longestWord;

    /** By word: the longest other word that it ends in. */
    private final int[] shorterWord;

    /** The words are sorted, distinct and not empty. They are known by their index. */
    WordAutomaton(List<String> words) {
        trie = new WordTrie(words);
        rowShift = Integer.SIZE - Integer.numberOfLeadingZeros(assignColumns());
        rowCount = Math.min(trie.size(), MOST_CELLS >> rowShift);
        rows = new char[rowCount << rowShift];
        fallback = new int[trie.size()];
        longestWord = new int[trie.size()];
        shorterWord = new int[words.size()];
        longestWord[ROOT] = NONE;
        for (int state = ROOT; state < trie.size(); state++) {
            link(state);
        }
    }

    /** Returns the last column. */
    private int assignColumns() {
        int last = 0;
        for (int state = ROOT + 1; state < trie.size(); state++) {
            if (columns[trie.letter(state)] == 0) {
                columns[trie.letter(state)] = ++last;
            }
        }
        return last;
    }

    /** Fills a state's row and links its children. All the shorter states are complete by now. */
    private void link(int state) {
        if (state < rowCount) {
            System.arraycopy(rows, fallback[state] << rowShift, rows, state << rowShift, 1 << rowShift);
        }
        for (int child = trie.firstChild(state); child < trie.firstChild(state + 1); child++) {
            int letter = trie.letter(child);
            fallback[child] = state == ROOT ? ROOT : next(fallback[state], letter);
            int inherited = longestWord[fallback[child]];
            int own = trie.wordAt(child);
            longestWord[child] = own == NONE ? inherited : own;
            if (own != NONE) {
                shorterWord[own] = inherited;
            }
            if (state < rowCount) {
                rows[(state << rowShift) + columns[letter]] = (char) child;
            }
        }
    }

    int next(int state, int letter) {
        return state < rowCount ? rows[(state << rowShift) + columns[letter]] : nextWithoutRow(state, letter);
    }

    private int nextWithoutRow(int from, int letter) {
        int state = from;
        for (; state >= rowCount; state = fallback[state]) {
            int child = trie.child(state, letter);
            if (child != NONE) {
                return child;
            }
        }
        return rows[(state << rowShift) + columns[letter]];
    }

    /** The longest word that ends where this state is reached, or {@link WordTrie#NONE}. */
    int longestWord(int state) {
        return longestWord[state];
    }

    /** The next word that ends where this one does, or {@link WordTrie#NONE}. */
    int shorterWord(int word) {
        return shorterWord[word];
    }
}
