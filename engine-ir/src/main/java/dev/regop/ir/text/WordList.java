package dev.regop.ir.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list of words that is tried one by one at first, and gets its trie once that has cost as much as building it. */
public final class WordList implements Lookup {
    private static final int USES_BEFORE_TRIE = 64;

    private final List<String> words;
    private final int steps;

    // Threads may race on both: a lost count delays the trie, and a trie's fields are final.
    private int uses;
    private @Nullable WordTrie trie;

    public WordList(List<String> words) {
        this.words = words;
        steps = WordTrie.stepsFor(words);
    }

    @Override
    public int steps() {
        return steps;
    }

    @Override
    public int nextEnd(CharSequence text, int pos, int limit, int previousEnd) {
        WordTrie built = trie;
        if (built == null && (previousEnd != NONE || ++uses > USES_BEFORE_TRIE)) {
            built = new WordTrie(words);
            trie = built;
        }
        if (built != null) {
            return built.nextEnd(text, pos, limit, previousEnd);
        }
        for (String word : words) {
            if (Literals.standsAt(text, pos, limit, word)) {
                return pos + word.length();
            }
        }
        return NONE;
    }
}
