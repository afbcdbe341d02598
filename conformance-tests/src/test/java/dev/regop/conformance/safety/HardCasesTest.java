package dev.regop.conformance.safety;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.regop.Internals;
import dev.regop.Pattern;
import dev.regop.Syntax;
import dev.regop.Tier;
import dev.regop.conformance.cases.CaseFile;
import dev.regop.conformance.model.Groups;
import dev.regop.conformance.model.Input;
import dev.regop.conformance.model.Regex;
import dev.regop.conformance.model.Stacks;
import dev.regop.conformance.reference.Reference;
import dev.regop.ir.Mode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The inputs of hard.tsv, which overflow or stall a backtracker, in each syntax that can express them. */
class HardCasesTest {
    /** For ten times the input. Quadratic work would grow a hundredfold. */
    private static final int MAX_GROWTH = 12;

    /** Further than the fused interpreter lets an attempt reach. */
    private static final int PAST_HAND_OVERS = 70_000;

    /** As many as there are heats. */
    private static final int MOST_RETRIES = 4;

    /** Beyond every count in the patterns, and few enough repeats for a reference matcher. */
    private static final int FEW = 100;

    private record HardCase(
            String id, Mode mode, Regex regex, String prefix, String unit, String suffix, boolean expected) {
        static HardCase of(List<String> row) {
            Mode mode = row.get(1).equals("find") ? Mode.FIND : Mode.MATCHES;
            boolean expected = Boolean.parseBoolean(row.get(6));
            return new HardCase(row.get(0), mode, new Regex(row.get(2)), row.get(3), row.get(4), row.get(5), expected);
        }

        HardCase with(Regex other) {
            return new HardCase(id, mode, other, prefix, unit, suffix, expected);
        }

        String subject(int repeats) {
            return prefix + unit.repeat(repeats) + suffix;
        }

        /** Checks the answer, and returns the work counted. */
        long search(Pattern pattern, int repeats) {
            String subject = subject(repeats);
            Optional<Groups> match = Growth.search(pattern, mode, subject);
            assertEquals(expected, match.isPresent(), () -> id + " at N = " + repeats);
            if (expected && regex.syntax() != Syntax.JAVA) {
                assertEquals(groups(repeats), match.orElseThrow(), () -> id + " at N = " + repeats);
            }
            return Internals.engine(pattern).countSteps(mode, subject);
        }

        /** Each offset moves by the same amount for every {@link #FEW} repeats, so two small answers give any other. */
        private Groups groups(int repeats) {
            Groups first = smallAnswer(FEW);
            Groups second = smallAnswer(2 * FEW);
            int moves = repeats / FEW - 1;
            Groups groups = first;
            for (int group = 0; group <= first.groupCount(); group++) {
                groups = groups.with(
                        group,
                        first.start(group) + moves * (second.start(group) - first.start(group)),
                        first.end(group) + moves * (second.end(group) - first.end(group)));
            }
            return groups;
        }

        /** These patterns mean in Perl what they do in Java. */
        private Groups smallAnswer(int repeats) {
            Input input = Input.whole(subject(repeats), mode);
            List<Groups> matches = new ArrayList<>();
            Stacks.run(
                    Stacks.DEEP_KILOBYTES,
                    () -> matches.addAll(
                            regex.syntax() == Syntax.PERL
                                    ? input.answer(Pattern.compile(regex.text()), input.text())
                                    : Reference.answer(regex.parse(), input)));
            return matches.get(0);
        }
    }

    @Test
    void theHeapIsAtMostOneGigabyte() {
        assertTrue(Runtime.getRuntime().maxMemory() <= 1L << 30, "These tests prove little without -Xmx1g");
    }

    @TestFactory
    Stream<DynamicTest> areRightAndLinearOnASmallStack() {
        return inEveryTier(cases(), 100_000);
    }

    @TestFactory
    Stream<DynamicTest> soAreTheyInPerlSyntax() {
        return inEveryTier(
                cases().stream()
                        .map(hard -> hard.with(Regex.perl(hard.regex().text())))
                        .toList(),
                5_000);
    }

    @TestFactory
    Stream<DynamicTest> soAreThoseThatExtendedSyntaxCanExpress() {
        List<HardCase> cases = cases();
        return Stream.of(Syntax.POSIX_EXTENDED, Syntax.GNU_EXTENDED).flatMap(syntax -> {
            List<HardCase> respelled = cases.stream()
                    .flatMap(hard -> Respelling.extended(hard.regex(), syntax).map(hard::with).stream())
                    .toList();
            assertEquals(16, respelled.size());
            return inEveryTier(respelled, 5_000);
        });
    }

    private static List<HardCase> cases() {
        return CaseFile.rows("hard.tsv").stream().map(HardCase::of).toList();
    }

    private static Stream<DynamicTest> inEveryTier(List<HardCase> cases, int repeats) {
        return cases.stream()
                .flatMap(hard -> Arrays.stream(Tier.values())
                        .map(tier -> dynamicTest(
                                hard.id() + " " + hard.regex().syntax() + " " + tier,
                                () -> Stacks.run(512, () -> check(hard, tier, repeats)))));
    }

    private static void check(HardCase hard, Tier tier, int repeats) {
        Pattern pattern = hard.regex().compile(tier);
        assertTrue(pattern.isLinear(), hard::id);
        long small = hard.search(pattern, repeats);
        long large = hard.search(pattern, 10 * repeats);
        // A hand-over or a new plan makes one jump, so longer inputs decide. Quadratic work would grow ninefold each
        // time.
        for (int retries = 0; large > MAX_GROWTH * small + 1_000; retries++) {
            assertTrue(retries < MOST_RETRIES, hard.id() + " " + tier + ": " + small + " steps, then " + large);
            int more = Math.max(repeats, PAST_HAND_OVERS);
            small = hard.search(pattern, more);
            large = hard.search(pattern, 3 * more) * 10 / 3;
        }
    }
}
