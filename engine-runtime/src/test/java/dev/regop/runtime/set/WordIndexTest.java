package dev.regop.runtime.set;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordIndexTest {
    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource({
        "1, 2, 1",
        "30, 2, 1",
        "30, 9, 2",
        "300, 4, 3",
        "300, 4, 5",
        "30, 26, 3",
        "300, 26, 4",
        "300, 26, 7",
        "30, 26, 14",
        "40000, 3, 9",
        "20000, 256, 1"
    })
    void findsEveryWordWhereItBegins(int count, int letters, int shortest) {
        List<String> words = IntStream.range(0, count)
                .mapToObj(i -> word(letters, shortest))
                .distinct()
                .toList();
        WordIndex index = new WordIndex(words, 0);
        Set<String> known = new HashSet<>(words);
        String text = piecesOf(words) + "~".repeat(WordIndex.LONGEST + Long.BYTES);
        byte[] row = text.getBytes(StandardCharsets.ISO_8859_1);
        for (int i = 0; i < row.length; i++) {
            row[i] ^= (byte) (random.nextBoolean() ? Letters.CASE_BIT : 0);
        }
        for (int start = 0; start <= text.length() - WordIndex.LONGEST - Long.BYTES; start++) {
            List<String> found = new ArrayList<>();
            for (int length = isSampled(index.sampler, row, start) ? WordIndex.LONGEST : 0; length > 0; length--) {
                int word = index.wordAt(row, start, length);
                if (word != WordIndex.NONE && (index.lengthsAt(row, start) >> (length - 1) & 1) != 0) {
                    found.add(words.get(word));
                }
            }
            assertEquals(beginningAt(start, text, known), found);
        }
    }

    /** Whether a sample that vouches for this start is let through, wherever the strides begin. */
    private static boolean isSampled(Sampler sampler, byte[] row, int start) {
        int end = start + sampler.stride;
        return start == 0 || IntStream.range(start - 1, end - 1).allMatch(first -> sampler.next(row, first, end) < end);
    }

    private static List<String> beginningAt(int start, String text, Set<String> words) {
        return IntStream.range(0, WordIndex.LONGEST)
                .mapToObj(lacking -> text.substring(start, start + WordIndex.LONGEST - lacking))
                .filter(words::contains)
                .toList();
    }

    /** Whole words, and words that break off. */
    private String piecesOf(List<String> words) {
        StringBuilder text = new StringBuilder();
        while (text.length() < 20_000) {
            String word = words.get(random.nextInt(words.size()));
            text.append(word, 0, random.nextBoolean() ? word.length() : random.nextInt(word.length()));
            text.append(random.nextInt(10) == 0 ? "~" : "");
        }
        return text.toString();
    }

    private String word(int letters, int shortest) {
        int[] word = random.ints(random.nextInt(shortest, WordIndex.LONGEST + 1), 0, letters)
                .map(letter -> letter | Letters.CASE_BIT)
                .toArray();
        return new String(word, 0, word.length);
    }
}
