package dev.regop.conformance.agreement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.Matcher;
import dev.regop.Pattern;
import dev.regop.Tier;
import dev.regop.conformance.generate.Dice;
import dev.regop.conformance.model.Groups;
import dev.regop.conformance.model.Input;
import dev.regop.conformance.model.Regex;
import dev.regop.ir.Mode;
import dev.regop.ir.Technique;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Branches whose choices each hold a word somewhere, on texts of several windows. */
class LongTextsTest {
    private static final List<String> WORDS =
            List.of("qz", "xkj", "Zq7", "#v", "jq", "k=x", "\u0436q", "zzxq", "@", "q\uD83D\uDE00");
    private static final List<String> GAPS = List.of(
            "", "", "\\d+", "[a-e]{2,20}", ".{0,12}", "\\w*", "(\\s?e)", "[^#]{3}", "\\b", "(?:ab|c)?", "[a-e]{6}");
    private static final List<String> FILLERS = List.of("a", "e", "abcde", " ", "12", "ab ab e", "\n", "\u00e9");

    @Test
    @SuppressWarnings("UnnecessaryStringBuilder") // It is a kind of input.
    void everyScannerAndFilterGivesTheAnswersOfNone() {
        List<String> kinds = List.of("of the choice that has that word", "hashing", "a vector test", "sampling");
        int[] seen = new int[kinds.size()];
        for (int seed = 0; seed < 600; seed++) {
            Dice dice = new Dice(new SplittableRandom(seed));
            Regex regex = new Regex(dice.oneOf(List.of("(?:", "(?i:", "\\d?(", "[a-e]+(?:"))
                    + dice.join(
                            2,
                            dice.percent(30) ? 14 : 4,
                            "|",
                            () -> dice.oneOf(GAPS) + dice.oneOf(WORDS) + dice.oneOf(GAPS) + dice.oneOf(WORDS))
                    + ")");
            String text = dice.join(50, 2500, "", () -> dice.percent(4) ? sample(dice) : dice.oneOf(FILLERS));
            text = dice.percent(50) ? text : text.replaceAll("[^\\x00-\\xFF]", "-");
            Pattern plain = new Setup(Tier.INTERPRETED, Set.of(Technique.START_SEARCH)).compile(regex);
            Set<Technique> off = dice.percent(25)
                    ? Set.of(Technique.SCANS_IN_PLACE)
                    : dice.percent(25) ? Set.of(Technique.WINDOWS) : Set.of();
            Pattern hot = new Setup(Tier.COMPILED, off).compile(regex);
            Input whole = Input.whole(text, Mode.FIND);
            Input part = whole.withText(text, dice.below(20), text.length() - dice.below(20));
            for (Input input : List.of(whole, part)) {
                List<Groups> expected = input.answer(plain, text);
                assertEquals(expected, input.answer(hot, text), regex::toString);
                assertEquals(expected, input.answer(hot, new StringBuilder(text)), regex::toString);
            }
            ByteBuffer bytes = ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8));
            assertEquals(matches(plain.utf8Matcher(bytes)), matches(hot.utf8Matcher(bytes)), regex::toString);
            for (int kind = 0; kind < seen.length; kind++) {
                seen[kind] += hot.explain().contains(kinds.get(kind)) ? 1 : 0;
            }
        }
        for (int kind = 0; kind < seen.length; kind++) {
            assertTrue(seen[kind] >= 5, kinds.get(kind) + " in " + seen[kind]);
        }
    }

    private static String sample(Dice dice) {
        return dice.oneOf(WORDS) + dice.join(0, 2, "", () -> dice.oneOf(FILLERS)) + dice.oneOf(WORDS);
    }

    private static List<Groups> matches(Matcher matcher) {
        return Stream.generate(() -> matcher)
                .takeWhile(Matcher::find)
                .map(Groups::of)
                .toList();
    }
}
