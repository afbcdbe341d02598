package dev.regop.ir.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class WordTrieTest {
    @Test
    void wordsEndInTheOrderOfTheListAndNotByLength() {
        Lookup trie = new WordTrie(List.of("in", "into", "if", "", "int", "in"));
        assertEquals(List.of(3, 5, 1, 4), ends(trie, " into", 1, 5));
    }

    @Test
    void noWordPassesTheLimit() {
        assertEquals(List.of(2), ends(new WordTrie(List.of("int", "in")), "int", 0, 2));
    }

    @Test
    void aTextThatChangesBetweenTwoTriesHasNoMoreEnds() {
        assertEquals(Lookup.NONE, new WordTrie(List.of("ab", "x")).nextEnd("xy", 0, 2, 2));
    }

    @Provide
    Arbitrary<String> word() {
        return Arbitraries.strings().withChars('a', 'b', '\uFF21').ofMaxLength(4);
    }

    @Provide
    Arbitrary<List<String>> words() {
        return word().list().ofMaxSize(30);
    }

    @Property(tries = 500, seed = "1")
    void theEndsAreThoseOfTryingEachWord(@ForAll("words") List<String> words, @ForAll("word") String text) {
        for (int pos = 0; pos <= text.length(); pos++) {
            for (int limit = pos; limit <= text.length(); limit++) {
                int start = pos;
                List<Integer> expected = words.stream()
                        .filter(text.substring(pos, limit)::startsWith)
                        .map(word -> start + word.length())
                        .distinct()
                        .toList();
                assertEquals(expected, ends(new WordTrie(words), text, pos, limit));
            }
        }
    }

    private static List<Integer> ends(Lookup lookup, String text, int pos, int limit) {
        List<Integer> ends = new ArrayList<>();
        int end = lookup.nextEnd(text, pos, limit, Lookup.NONE);
        while (end != Lookup.NONE) {
            ends.add(end);
            end = lookup.nextEnd(text, pos, limit, end);
        }
        return ends;
    }
}
