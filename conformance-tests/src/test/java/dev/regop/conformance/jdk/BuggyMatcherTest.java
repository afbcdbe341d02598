package dev.regop.conformance.jdk;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.conformance.generate.Dice;
import dev.regop.conformance.generate.JavaGrammar;
import dev.regop.conformance.jdk.bugs.BuggyMatcher;
import dev.regop.conformance.jdk.bugs.JdkBug;
import dev.regop.conformance.jdk.bugs.Spelling;
import dev.regop.conformance.model.Case;
import dev.regop.conformance.model.CountingText;
import dev.regop.conformance.model.Groups;
import dev.regop.conformance.model.Input;
import dev.regop.conformance.model.OverBudget;
import dev.regop.conformance.model.Regex;
import dev.regop.conformance.model.Stacks;
import dev.regop.conformance.reference.Reference;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** The matcher that predicts the JDK's bugs is right on all cases, not only on those where it is asked for an excuse. */
class BuggyMatcherTest {
    @Test
    void withItsBugsItIsTheJdkAndWithoutThemTheReference() {
        Stacks.run(Stacks.DEEP_KILOBYTES, () -> {
            Dice dice = new Dice(new SplittableRandom(6));
            int compared = 0;
            for (int i = 0; i < 3_000; i++) {
                Regex regex = JavaGrammar.small(dice);
                compared += regex.parses() ? compare(regex, dice) : 0;
            }
            assertTrue(compared > 25_000);
        });
    }

    private static int compare(Regex regex, Dice dice) {
        Spelling spelling = new Spelling(regex);
        int compared = 0;
        for (Input input : GeneratedPatterns.inputs(dice, regex).limit(10).toList()) {
            Object jdk;
            List<Groups> right;
            try {
                jdk = orCrash(() -> input.answer(regex.compileWithJdk(), new CountingText(input.text(), 20_000)));
                right = Reference.answer(regex.parse(), input);
            } catch (OverBudget e) {
                continue;
            }
            Supplier<String> tried = new Case(regex, input)::toString;
            assertEquals(jdk, orCrash(() -> new BuggyMatcher(JdkBug::isInThisJdk).answer(spelling, input)), tried);
            assertEquals(right, new BuggyMatcher(bug -> false).answer(spelling, input), tried);
            compared++;
        }
        return compared;
    }

    private static Object orCrash(Supplier<List<Groups>> answer) {
        try {
            return answer.get();
        } catch (IndexOutOfBoundsException e) {
            return e.getClass();
        }
    }
}
