package dev.regop.cli.grep;

import static dev.regop.cli.Run.regop;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Searching many lines at once must select the lines that java.util.regex selects one at a time. */
class WholeBufferTest {
    /** Most of them can take a line end, or tell it from the end of the text. */
    private static final List<String> PIECES = List.of(
            "a",
            "b",
            "é",
            " ",
            ".",
            "^",
            "$",
            "\\b",
            "\\B",
            "\\s",
            "\\s*",
            "\\s+?",
            "\\W?",
            "[^a]",
            "[^b]*",
            "\\n",
            "\\n?",
            "(?s:.*)",
            "(a|\\s)+",
            "|",
            "\\A",
            "\\z",
            "\\Z",
            "\\R?",
            "\\s*+",
            "(?>\\s*)",
            "(?!\\s)",
            "(?<!\\s)",
            "(?=\\s)",
            "(?-m:^)",
            "(?-m:$)",
            "(?i:A)",
            "\\s{0,2}+");

    private final Random random = new Random(1);

    @ParameterizedTest
    @ValueSource(strings = {"-n", "-nx", "-nv"})
    void selectsTheLinesThatTheJdkDoes(String option) {
        for (int round = 0; round < 400; round++) {
            String regex = draw(PIECES, 1 + random.nextInt(4));
            List<String> lines = Stream.generate(() -> draw(List.of("a", "b", " ", "\t", "Aéa"), random.nextInt(4)))
                    .limit(30)
                    .toList();
            Pattern pattern = Pattern.compile(regex, Pattern.UNIX_LINES | Pattern.UNICODE_CHARACTER_CLASS);
            Predicate<String> selects =
                    switch (option) {
                        case "-nx" -> pattern.asMatchPredicate();
                        case "-nv" -> pattern.asPredicate().negate();
                        default -> pattern.asPredicate();
                    };
            String expected = IntStream.range(0, lines.size())
                    .filter(i -> selects.test(lines.get(i)))
                    .mapToObj(i -> (i + 1) + ":" + lines.get(i) + "\n")
                    .collect(joining());
            String input = String.join("\n", lines) + "\n";
            assertEquals(expected, regop(input, "grep", option, "(?U)" + regex).out(), regex);
        }
    }

    private String draw(List<String> choices, int count) {
        return random.ints(count, 0, choices.size()).mapToObj(choices::get).collect(joining());
    }
}
