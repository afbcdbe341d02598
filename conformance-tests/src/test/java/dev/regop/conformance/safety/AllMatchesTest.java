package dev.regop.conformance.safety;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.regop.Internals;
import dev.regop.Matcher;
import dev.regop.Pattern;
import dev.regop.Syntax;
import dev.regop.Tier;
import dev.regop.conformance.cases.CaseFile;
import dev.regop.conformance.model.Regex;
import dev.regop.ir.Mode;
import dev.regop.search.Match;
import dev.regop.search.Overreading;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The rows of all-matches.tsv, on which each search of a backtracker's loop reads the rest of the input. */
class AllMatchesTest {
    private static final int SMALL = 100_000;

    /** For ten times the input. Quadratic work would grow a hundredfold. */
    private static final int MAX_GROWTH = 13;

    private record Row(String id, Regex regex, String prefix, String unit, String suffix, int each, int more) {
        static Row of(List<String> row) {
            return new Row(
                    row.get(0),
                    new Regex(row.get(1)),
                    row.get(2),
                    row.get(3),
                    row.get(4),
                    Integer.parseInt(row.get(5)),
                    Integer.parseInt(row.get(6)));
        }

        String text(int repeats) {
            return prefix + unit.repeat(repeats) + suffix;
        }

        long steps(Function<String, Matcher> matcher, int repeats) {
            Internals.Loop loop = Internals.countLoop(matcher.apply(text(repeats)));
            assertEquals((long) each * repeats + more, loop.matches(), id);
            return loop.steps();
        }

        void assertLinear(Function<String, Matcher> matcher, int repeats) {
            long small = steps(matcher, repeats);
            long large = steps(matcher, 10 * repeats);
            assertTrue(large <= MAX_GROWTH * small, id + ": " + small + " steps, then " + large);
        }
    }

    private static Stream<DynamicTest> inEachTier(BiConsumer<Row, Tier> check) {
        return CaseFile.rows("all-matches.tsv").stream()
                .map(Row::of)
                .flatMap(row -> Arrays.stream(Tier.values())
                        .map(tier -> dynamicTest(row.id() + " " + tier, () -> check.accept(row, tier))));
    }

    @TestFactory
    Stream<DynamicTest> aLoopOnAStringIsLinear() {
        return inEachTier((row, tier) ->
                row.assertLinear(text -> row.regex().compile(tier).matcher(text), SMALL));
    }

    @TestFactory
    Stream<DynamicTest> soIsOneOnBytes() {
        return inEachTier((row, tier) -> row.assertLinear(
                text -> row.regex().compile(tier).utf8Matcher(ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8))),
                SMALL / 5));
    }

    /** The limit is a thirtieth of what reading on for each match would take. */
    @TestFactory
    Stream<DynamicTest> soAreReplacingAndSplitting() {
        return inEachTier((row, tier) -> {
            String text = row.text(SMALL / 2);
            Pattern pattern =
                    row.regex().builder(tier).stepLimit(800L * text.length()).compile();
            long matches = (long) row.each() * SMALL / 2 + row.more();
            assertEquals(
                    matches,
                    pattern.matcher(text)
                            .replaceAll("#")
                            .chars()
                            .filter(c -> c == '#')
                            .count());
            assertEquals(matches + 1, pattern.split(text, -1).length);
        });
    }

    /** Generated code that is entered without a workspace reports its cost in a way of its own. */
    @Test
    void theMarkReachesAMatcherFromCodeThatHasNoWorkspace() {
        Pattern pattern = new Regex(".*[^A-Z]|[A-Z]").compile(Tier.COMPILED);
        String text = "A".repeat(SMALL);
        for (int search = 0; search < 2; search++) {
            long match = Internals.engine(pattern).search(Mode.FIND, text, 0, SMALL, 0, 0, 0, new int[0], null);
            assertTrue(match < 0 && Overreading.steps() >= SMALL);
            assertEquals(Match.of(0, 1), Match.plain(match));
        }
        assertEquals(SMALL, pattern.matcher(text).results().count());
    }

    @ParameterizedTest
    @EnumSource(names = {"PERL", "POSIX_EXTENDED", "GNU_EXTENDED"})
    void otherDialectsAreLinearToo(Syntax syntax) {
        String regex = syntax == Syntax.PERL ? "|a*b|(aa)" : "(a*b|a|aa)(c*)";
        Row row = new Row(
                syntax.name(), null, "", "aa", "", syntax == Syntax.PERL ? 2 : 1, syntax == Syntax.PERL ? 1 : 0);
        row.assertLinear(text -> Pattern.builder(regex).syntax(syntax).compile().matcher(text), SMALL / 5);
    }

    @Test
    void aBuilderThatIsEditedDuringTheLoopIsReadAsItIs() {
        StringBuilder text = new StringBuilder("A".repeat(8000));
        Matcher matcher = Pattern.compile(".*[^A-Z]|[A-Z]").matcher(text);
        for (int i = 0; i < 1000; i++) {
            assertTrue(matcher.find());
        }
        text.setCharAt(7000, '-');
        assertTrue(matcher.find());
        assertEquals(7001, matcher.end());
    }
}
