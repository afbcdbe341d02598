package dev.regop.conformance.safety;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.Internals;
import dev.regop.Matcher;
import dev.regop.Pattern;
import dev.regop.conformance.generate.Dice;
import dev.regop.conformance.model.Seeded;
import dev.regop.ir.Technique;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A branch of thousands of choices costs little more than a small one, even before it has been studied. */
class LargeBranchesTest {
    @ParameterizedTest
    @ValueSource(strings = {"#", "(?i:#)", "#\\s?\\d", "(#)\\b"})
    void aFirstSearchTriesFewChoices(String choice) {
        long small = firstSteps(choice, 500);
        long large = firstSteps(choice, 20_000);
        assertTrue(small > 0 && large < 5 * small, small + " steps, then " + large);
    }

    private static long firstSteps(String choice, int choices) {
        Dice dice = new Dice(new SplittableRandom(choices));
        String regex = dice.join(choices, choices, "|", () -> choice.replace("#", word(dice)));
        Internals.Loop loop =
                Internals.countLoop(Pattern.compile(regex).matcher("the lines in a short lesson, said he."));
        assertEquals(0, loop.matches());
        return loop.steps();
    }

    private static String word(Dice dice) {
        return dice.join(7, 9, "", () -> Character.toString(dice.codePointOf("etaoinsrhld")));
    }

    @Property(tries = 600, seed = "16")
    void theAnswersAndEndFlagsAreThoseOfThePlainInterpreter(@ForAll(supplier = Seeded.class) long seed) {
        Dice dice = new Dice(new SplittableRandom(seed));
        String regex = dice.oneOf(List.of("(?:", "(?i:", "(?>", "c?(?=", "("))
                + dice.join(50, 400, "|", () -> choice(dice))
                + dice.oneOf(List.of(")", ")c", ")$", ")\\b", "){2}"));
        Pattern plain = Internals.without(Pattern.builder(regex), Set.of(Technique.FUSED_STEPS))
                .compile();
        for (int i = 0; i < 8; i++) {
            String text =
                    dice.join(0, 30, "", () -> Character.toString(dice.codePointOf("aaabbbccA \u0436\uD83D\uDE00")));
            assertEquals(answers(plain, text), answers(Pattern.compile(regex), text), () -> regex + " on " + text);
        }
    }

    private static String choice(Dice dice) {
        List<String> common = List.of("a", "b", "c", "ab", "[ab]", "\u0436");
        List<String> rare = List.of("(a)", "\\b", "b?", "c+", ".", "(?!a)", "\uD83D\uDE00", "$");
        return dice.join(dice.percent(2) ? 0 : 3, 7, "", () -> dice.oneOf(dice.percent(4) ? rare : common));
    }

    private static List<String> answers(Pattern pattern, String text) {
        List<String> answers = new ArrayList<>();
        Matcher matcher = pattern.matcher(text);
        while (matcher.find()) {
            for (int group = 0; group <= matcher.groupCount(); group++) {
                answers.add(matcher.start(group) + "-" + matcher.end(group));
            }
            answers.add(matcher.hitEnd() + " " + matcher.requireEnd());
        }
        answers.add(matcher.reset().matches() + " " + matcher.hitEnd());
        return answers;
    }
}
