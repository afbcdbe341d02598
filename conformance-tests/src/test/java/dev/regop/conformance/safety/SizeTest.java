package dev.regop.conformance.safety;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.Matcher;
import dev.regop.Pattern;
import dev.regop.Tier;
import dev.regop.conformance.agreement.Setup;
import dev.regop.conformance.model.Regex;
import dev.regop.conformance.model.Stacks;
import dev.regop.ir.Limits;
import java.util.List;
import java.util.Set;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Huge patterns and inputs on small stacks. */
class SizeTest {
    private static final int STACK_KILOBYTES = 256;

    /** One kind of nesting around an {@code a}, and where its first match in "ab" ends. */
    record Nesting(String open, String close, int end) {
        Regex levels(int depth) {
            return new Regex(open.repeat(depth) + "a" + close.repeat(depth));
        }
    }

    static Stream<Nesting> nestings() {
        return Stream.of(
                new Nesting("(", ")", 1),
                new Nesting("(?:", ")", 1),
                new Nesting("(?i:", ")", 1),
                new Nesting("(?>", ")", 1),
                new Nesting("(?=", ")", 0),
                new Nesting("(?<=", ")", 1),
                new Nesting("(?!", ")", Limits.NESTING % 2),
                new Nesting("(?<!", ")", 1 - Limits.NESTING % 2),
                new Nesting("(?:", ")+", 1),
                new Nesting("(", ")*", 1),
                new Nesting("(", ")+?", 1),
                new Nesting("(", ")++", 1),
                new Nesting("(", "){1,2}", 1),
                new Nesting("(?:x|", ")", 1),
                new Nesting("(?:b|", ")+", 2),
                new Nesting("(x|y?", "b?)?", 2),
                new Nesting("[x", "]", 1),
                new Nesting("[a-z&&", "]", 1));
    }

    @ParameterizedTest
    @MethodSource("nestings")
    void nestingUpToTheLimitWorksInEveryEngine(Nesting nesting) {
        Setup auto = new Setup(Tier.AUTO, Set.of());
        for (Setup setup : List.of(Setup.INTERPRETED, Setup.COMPILED, auto, Setup.LINEAR, Setup.MEMO)) {
            Stacks.run(STACK_KILOBYTES, () -> {
                Pattern pattern = setup.compile(nesting.levels(Limits.NESTING));
                Matcher matcher = pattern.matcher("ab");
                assertTrue(matcher.find(), setup::toString);
                assertEquals(nesting.end(), matcher.end(), setup::toString);
                assertTrue(pattern.explain().contains("END"), setup::toString);
            });
        }
    }

    @ParameterizedTest
    @MethodSource("nestings")
    void deeperNestingIsRefusedByName(Nesting nesting) {
        for (int depth : List.of(Limits.NESTING + 1, 500_000)) {
            assertRefused(nesting.levels(depth), Limits.NESTING);
        }
    }

    @Test
    void hoistedPrefixesDoNotMakeAShallowPatternDeep() {
        String words =
                IntStream.range(0, 16).mapToObj(i -> "a".repeat(i) + "bc|").collect(Collectors.joining());
        int depth = 44;
        Regex regex = new Nesting("(?:" + words + "a".repeat(16), ")", 0).levels(depth);
        for (Setup setup : List.of(Setup.COMPILED, Setup.LINEAR)) {
            Stacks.run(
                    STACK_KILOBYTES,
                    () -> assertTrue(setup.compile(regex)
                            .matcher("a".repeat(16 * depth + 1))
                            .matches()));
        }
    }

    @Test
    void aMillionNestedGroupsAreRefused() {
        assertRefused(new Nesting("(", ")", 1).levels(1_000_000), Limits.NESTING);
    }

    @Test
    void tooLongAPatternIsRefusedByName() {
        assertRefused(new Regex("a".repeat(Limits.PATTERN_LENGTH + 1)), Limits.PATTERN_LENGTH);
    }

    private static void assertRefused(Regex regex, int limit) {
        Stacks.run(STACK_KILOBYTES, () -> {
            String reason = assertThrows(PatternSyntaxException.class, () -> regex.compile(Tier.AUTO))
                    .getDescription();
            assertTrue(reason.replace(",", "").contains(Integer.toString(limit)), reason);
        });
    }

    @ParameterizedTest
    @EnumSource
    void nestedCountsAreNotUnrolled(Tier tier) {
        Stacks.run(STACK_KILOBYTES, () -> {
            Matcher matcher =
                    new Regex("((a{1000}){1000}){1000}|b").compile(tier).matcher("aaab");
            assertTrue(matcher.find());
            assertEquals(3, matcher.start());
        });
    }

    @ParameterizedTest
    @EnumSource
    void twentyThousandClassesInARowMatch(Tier tier) {
        Stacks.run(STACK_KILOBYTES, () -> {
            Pattern pattern = new Regex("[ab][bc]".repeat(10_000)).compile(tier);
            assertTrue(pattern.matcher("ac".repeat(10_000)).matches());
            assertFalse(pattern.matcher("ac".repeat(9_999) + "aa").find());
        });
    }

    @ParameterizedTest
    @EnumSource
    void aHundredThousandFileNamesMatch(Tier tier) {
        String names = IntStream.range(0, 100_000)
                .mapToObj(i -> fileName(i).replace(".", "\\."))
                .collect(Collectors.joining("|"));
        Stacks.run(STACK_KILOBYTES, () -> {
            Pattern pattern = new Regex(names).compile(tier);
            for (int i : List.of(0, 54_321, 99_999)) {
                Matcher matcher = pattern.matcher("open " + fileName(i) + " failed");
                assertTrue(matcher.find());
                assertEquals(fileName(i), matcher.group());
            }
            assertFalse(pattern.matcher(fileName(100_000)).find());
        });
    }

    private static String fileName(int number) {
        return Integer.toString(number * 7_919 % 1_000, 36) + "/report-" + number + ".txt";
    }

    @ParameterizedTest
    @EnumSource
    void aLoopOverTenMillionCharsNeedsNoThreadStack(Tier tier) {
        String subject = "ab".repeat(5_000_000);
        // The first becomes a class. The second has to remember a choice for every iteration.
        for (String regex : List.of("(?:a|b)*", "(?:ab|a|b)*")) {
            Stacks.run(
                    256,
                    () -> assertTrue(
                            new Regex(regex).compile(tier).matcher(subject).matches()));
        }
    }
}
