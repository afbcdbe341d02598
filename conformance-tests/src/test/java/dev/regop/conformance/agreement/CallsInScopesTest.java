package dev.regop.conformance.agreement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.Pattern;
import dev.regop.Tier;
import dev.regop.conformance.generate.Dice;
import dev.regop.conformance.model.Case;
import dev.regop.conformance.model.Groups;
import dev.regop.conformance.model.Input;
import dev.regop.conformance.model.OverBudget;
import dev.regop.conformance.model.Regex;
import dev.regop.ir.Mode;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/**
 * A call can open a loop or a group that is open already, and an atomic group or a lookaround can close one of the two
 * for good. The general grammar seldom puts all that together, so these patterns have little else.
 */
class CallsInScopesTest {
    private static final int PATTERNS = 1_000;
    private static final int SUBJECTS = 8;

    /** Far above the reference's budget, so only an endless loop gets here. */
    private static final int MOST_STEPS = 50_000_000;

    private static final List<String> LEAVES = List.of("a", "b", "a?", "a(?1)", "a(?1)?", "b(?2)?", "(?:a|ab)");
    private static final List<String> OPENINGS = List.of("(?:", "(?:", "(?>", "(?>", "(?=", "(?!", "(");
    private static final List<String> REPEATS = List.of("", "", "?", "*", "*+", "{2}", "{2}+", "{1,2}", "{0,2}?");

    @Test
    void theInterpreterAgreesWithTheReference() {
        Dice dice = new Dice(new SplittableRandom(1));
        int matched = 0;
        for (int i = 0; i < PATTERNS; i++) {
            String second = dice.oneOf(OPENINGS) + "(" + piece(dice, 1) + "))";
            Regex regex = Regex.perl("(" + piece(dice, 2) + ")" + second + dice.oneOf(LEAVES));
            Judge judge = new Judge(regex);
            Pattern pattern = regex.compileBounded(Tier.INTERPRETED, MOST_STEPS);
            for (int subject = 0; subject < SUBJECTS; subject++) {
                Input input = Input.whole(text(dice, subject + 1), Mode.FIND);
                try {
                    List<Groups> expected = judge.answer(input);
                    assertEquals(expected, input.answer(pattern, input.text()), new Case(regex, input)::toString);
                    matched += expected.isEmpty() ? 0 : 1;
                } catch (OverBudget longerOnesAreSlowerStill) {
                    break;
                }
            }
        }
        assertTrue(matched > PATTERNS, matched + " cases matched");
    }

    private static String piece(Dice dice, int depth) {
        if (depth == 0) {
            return dice.oneOf(LEAVES);
        }
        String body = piece(dice, depth - 1) + dice.oneOf(List.of("", "|")) + piece(dice, depth - 1);
        return dice.oneOf(OPENINGS) + body + ")" + dice.oneOf(REPEATS) + (dice.percent(50) ? dice.oneOf(LEAVES) : "");
    }

    private static String text(Dice dice, int length) {
        StringBuilder text = new StringBuilder();
        while (text.length() < length) {
            text.append(dice.percent(65) ? 'a' : 'b');
        }
        return text.toString();
    }
}
