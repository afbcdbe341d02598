package dev.regop.conformance.jdk;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.Pattern;
import dev.regop.conformance.generate.Damage;
import dev.regop.conformance.generate.Dice;
import dev.regop.conformance.generate.JavaGrammar;
import dev.regop.conformance.model.Regex;
import dev.regop.ir.text.WordRule;
import dev.regop.ir.tree.Tree;
import dev.regop.parser.EverydaySyntax;
import dev.regop.parser.JavaSyntax;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The short way through the parser gives the very tree of the long one, spans included, or none. */
class EverydaySyntaxTest {
    private static final List<String> FRAGMENTS = List.of(
            ("( ) ( ) [ ] [ ] [^ { } , * + ? | \\ ^ $ . - - & && : < > = ! 0 1 2 a b i m s Z _ @ ` \u00E9 \uFFFF \0 \u007F"
                            + " (?: (? (?< (?<= (?<! (?= (?! (?> (?i) (?s) (?m) (?-i) (?i: (?<n> \\1 \\b \\B \\A \\z \\Z"
                            + " \\d \\D \\w \\W \\s \\S \\t \\n \\. \\- \\] \\\\ {2} {0} {1,} {0,3} {3,2} a-z A-c [a-c]")
                    .split(" ", -1));

    private static final List<Integer> FLAGS =
            List.of(0, 0, Pattern.CASE_INSENSITIVE, Pattern.MULTILINE, Pattern.DOTALL | Pattern.CASE_INSENSITIVE);

    private final Dice dice = new Dice(new SplittableRandom(1));

    @Test
    void onGeneratedPatterns() {
        assertSameTrees(20_000, () -> JavaGrammar.valid(dice, true));
    }

    @Test
    void onDamagedPatterns() {
        assertSameTrees(50_000, () -> new Damage(dice, FRAGMENTS).to(JavaGrammar.small(dice)));
    }

    @Test
    void onRowsOfFragments() {
        assertSameTrees(500_000, () -> new Regex(dice.join(0, 8, "", () -> dice.oneOf(FRAGMENTS)), dice.oneOf(FLAGS)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[\\w.%+-]+@(?:[A-Za-z0-9-]+\\.)+[A-Za-z]{2,}",
                "(?i)^(?<verb>get|put) (/[^\\s?]*+)(?:\\?(.*?))?$",
                "(?<![\\d.])\\b(\\w+)\\s+\\1(?!x)(?>a|b)[\\s\\S]",
                "",
            })
    void everydayPatternsTakeTheShortWay(String regex) {
        assertNotNull(EverydaySyntax.parse(regex, 0));
        assertTrue(agrees(new Regex(regex)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"()*", "(?<=a+)", "[a&&b]", "\\p{L}", "(?x)a", "\\2(a)(b)", "a{2}{3}", "(a", "a\\"})
    void oddAndWrongOnesDoNot(String regex) {
        assertNull(EverydaySyntax.parse(regex, 0));
    }

    private static void assertSameTrees(int count, Supplier<Regex> patterns) {
        int taken = 0;
        for (int i = 0; i < count; i++) {
            taken += agrees(patterns.get()) ? 1 : 0;
        }
        assertTrue(taken > count / 20, "Only " + taken + " of " + count + " took the short way");
    }

    /** Tells whether the short way has given a tree. */
    private static boolean agrees(Regex regex) {
        Tree quick = EverydaySyntax.parse(regex.text(), regex.flags());
        if (quick != null) {
            assertEquals(
                    JavaSyntax.parse(regex.text(), regex.flags(), WordRule.ofRunningJdk(), null),
                    quick,
                    regex::toString);
        }
        return quick != null;
    }
}
