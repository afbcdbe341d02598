package dev.regop.runtime.set;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.regop.ir.text.WordTrie;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordAutomatonTest {
    private static final int LONGEST = 20;

    private final Random random = new Random(1);

    /** The last two have far more states than rows, with the narrowest rows and with the widest. */
    @ParameterizedTest
    @CsvSource({"1, 2", "30, 2", "40000, 3", "20000, 256"})
    void reportsEveryWordWhereItEnds(int count, int letters) {
        List<String> words = IntStream.range(0, count)
                .mapToObj(i -> word(letters))
                .distinct()
                .sorted()
                .toList();
        WordAutomaton automaton = new WordAutomaton(words);
        Set<String> known = new HashSet<>(words);
        String text = piecesOf(words);
        int state = WordTrie.ROOT;
        for (int end = 1; end <= text.length(); end++) {
            state = automaton.next(state, text.charAt(end - 1));
            List<String> found = new ArrayList<>();
            for (int word = automaton.longestWord(state); word != WordTrie.NONE; word = automaton.shorterWord(word)) {
                found.add(words.get(word));
            }
            assertEquals(endingAt(end, text, known), found);
        }
    }

    private static List<String> endingAt(int end, String text, Set<String> words) {
        return IntStream.range(Math.max(0, end - LONGEST), end)
                .mapToObj(start -> text.substring(start, end))
                .filter(words::contains)
                .toList();
    }

    /** Whole words and words that break off, so that deep states fall back. */
    private String piecesOf(List<String> words) {
        StringBuilder text = new StringBuilder();
        while (text.length() < 20_000) {
            String word = words.get(random.nextInt(words.size()));
            text.append(word, 0, random.nextBoolean() ? word.length() : random.nextInt(word.length()));
            text.append(random.nextInt(10) == 0 ? "~" : "");
        }
        return text.toString();
    }

    private String word(int letters) {
        int[] word = random.ints(random.nextInt(1, LONGEST + 1), 0, letters).toArray();
        return new String(word, 0, word.length);
    }
}
