package dev.regop.conformance.safety;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.Internals;
import dev.regop.Matcher;
import dev.regop.Pattern;
import dev.regop.Tier;
import dev.regop.conformance.agreement.Setup;
import dev.regop.conformance.generate.Dice;
import dev.regop.conformance.model.Input;
import dev.regop.conformance.model.Regex;
import dev.regop.conformance.model.Seeded;
import dev.regop.ir.Mode;
import dev.regop.ir.Technique;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A counted repeat of one class costs the same whatever its count. In each pattern, # stands for the count. */
class WideCountsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " on ", textBlock = """
            (?s)the(.{0,#})[0-9]           on 'the cat '
            (?s)the(.{0,#}?)[0-9]          on 'the cat '
            (?s)the.{#}+[0-9]              on 'the cat '
            (?s)the(?=.{0,#}[0-9])         on 'the cat '
            (?s)t(?=.{0,#}z)[0-9]          on 'the zoo '
            (?s)(?<=the.{0,#})[a-z][0-9]   on 'the cat '
            (?s)t.{0,#}e.{2,#}?a.{0,#}\\d  on 'the cat '
            (?s)(?:t.{0,#}){3}[0-9]        on 'the cat '
            (?s)t.{0,#}[0-9]               on 'the \uD83D\uDE00 \u0436 '
            (?s)t.{#,}?[0-9]               on 'the \uD83D\uDE00 \u0436 '
            """)
    void inStepsUnderTheMemo(String regex, String unit) {
        String text = unit.repeat(20_000);
        Setup memo =
                new Setup(Tier.INTERPRETED, EnumSet.of(Technique.BACKTRACKING, Technique.DFA, Technique.START_SEARCH));
        for (Function<Pattern, Matcher> input : List.<Function<Pattern, Matcher>>of(
                pattern -> pattern.matcher(text),
                pattern -> pattern.utf8Matcher(ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8))))) {
            long narrow = steps(input.apply(memo.compile(new Regex(regex.replace("#", "100")))));
            long wide = steps(input.apply(memo.compile(new Regex(regex.replace("#", "10000")))));
            assertTrue(narrow > 0 && wide < 2 * narrow, narrow + " steps, then " + wide);
        }
    }

    @ParameterizedTest
    @EnumSource
    void inEveryTier(Tier tier) {
        String text = "the cat ".repeat(100_000) + "\n";
        for (String regex : List.of("the(.{0,5000}?)\\n.", "the(?=.{0,5000}\\n.)", "(?<=the.{0,5000})c\\B(?!a)")) {
            long steps = steps(new Regex(regex).compile(tier).matcher(text));
            assertTrue(steps < 600L * text.length(), regex + ": " + steps + " steps");
        }
    }

    /** Small counts reach every edge, and the plain interpreter is the judge. */
    @Property(tries = 3000, seed = "16")
    void theAnswersAreThoseOfPlainBacktracking(@ForAll(supplier = Seeded.class) long seed) {
        Dice dice = new Dice(new SplittableRandom(seed));
        Regex regex = new Regex(row(dice, 2));
        String text = dice.join(0, 40, "", () -> dice.oneOf(List.of("a", "aaaaa", "b", "c", "\uD83D\uDE00", "\u0436")));
        Input input = Input.whole(text, Mode.FIND);
        Pattern plain = Internals.without(regex.builder(Tier.INTERPRETED), EnumSet.of(Technique.FUSED_STEPS))
                .compile();
        Setup kept = new Setup(Tier.INTERPRETED, EnumSet.of(Technique.FRESH_SEARCHES));
        assertEquals(
                input.answer(plain, text), input.answer(Setup.MEMO.compile(regex), text), () -> regex + " on " + text);
        assertEquals(input.answer(plain, text), input.answer(kept.compile(regex), text), () -> regex + " on " + text);
    }

    private static String row(Dice dice, int depth) {
        return dice.join(1, 3, "", () -> switch (dice.below(depth == 0 ? 3 : 6)) {
            case 0 -> dice.oneOf(List.of("a", "b", "c", "\\G", "$", "(?<=b.{0,30})", "(?<!(c)[^b]{1,27})"));
            case 1, 2 ->
                dice.oneOf(List.of(".", "a", "[^b]", "[^c]"))
                        + dice.oneOf(List.of("*", "+", "{0,9}", "{2,11}", "{9}", "{3,}"))
                        + dice.oneOf(List.of("", "?", "", "+"));
            case 3 -> dice.oneOf(List.of("(?=", "(?!", "(?>")) + row(dice, depth - 1) + ")";
            default ->
                "(" + row(dice, depth - 1) + dice.oneOf(List.of(")", "|)", "|a)"))
                        + dice.oneOf(List.of("", "?", "*", "{2}", "{1,3}?"));
        });
    }

    private static long steps(Matcher matcher) {
        Internals.Loop loop = Internals.countLoop(matcher);
        assertEquals(0, loop.matches());
        return loop.steps();
    }
}
