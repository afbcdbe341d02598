package dev.regop.conformance.jdk;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.Matcher;
import dev.regop.Pattern;
import dev.regop.Tier;
import dev.regop.conformance.jdk.bugs.JdkBug;
import dev.regop.conformance.model.CountingText;
import dev.regop.conformance.model.OverBudget;
import dev.regop.conformance.model.Regex;
import dev.regop.conformance.model.Stacks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What the JDK does that regop copies, and what it does that regop does not. Each test shows both answers. */
class JdkBehaviourTest {
    /** The rows of docs/compatibility.md that have a test method here, since no line of a table can show them. */
    private static final Set<String> SHOWN_IN_CODE = Set.of("STACK_LIMITS_INPUT", "STACK_LIMITS_PATTERN");

    static List<Probe> oddities() {
        return Probe.read("oddities.tsv");
    }

    static List<Probe> bugs() {
        return Probe.read("jdk-bugs.tsv");
    }

    @ParameterizedTest
    @MethodSource({"oddities", "bugs"})
    void eachEngineGivesTheAnswerOnRecord(Probe probe) {
        assertEquals(probe.jdkShouldGive(), probe.askJdk(), () -> "the JDK, " + probe);
        for (Tier tier : Comparison.TIERS) {
            assertEquals(probe.regopShouldGive(), probe.askRegop(tier), () -> tier + ", " + probe);
        }
    }

    @Test
    void everyToleratedDifferenceIsTestedAndDocumented() throws IOException {
        Set<String> tested = new TreeSet<>(SHOWN_IN_CODE);
        bugs().forEach(probe -> tested.add(probe.name()));
        for (JdkBug bug : JdkBug.values()) {
            assertTrue(tested.contains(bug.name()), bug::name);
        }
        List<String> documented = java.util.regex.Pattern.compile("(?m)^\\| ([A-Z_]{8,}) \\|")
                .matcher(Files.readString(Path.of("../docs/compatibility.md")))
                .results()
                .map(row -> row.group(1))
                .toList();
        assertEquals(tested, new TreeSet<>(documented));
    }

    @ParameterizedTest
    @EnumSource(names = {"INTERPRETED", "COMPILED"})
    void lettersAreThoseOfTheRunningJdk(Tier tier) {
        Regex letter = new Regex("\\p{L}");
        assertEquals(
                members(letter.compileWithJdk().asMatchPredicate()),
                members(letter.compile(tier).asMatchPredicate()));
    }

    private static List<Integer> members(Predicate<String> set) {
        return IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                .filter(c -> set.test(Character.toString(c)))
                .boxed()
                .toList();
    }

    @ParameterizedTest
    @EnumSource(names = {"INTERPRETED", "COMPILED"})
    void theInputIsReadLive(Tier tier) {
        Regex regex = new Regex("a.");
        StringBuilder text = new StringBuilder("ab");
        Matcher ours = regex.compile(tier).matcher(text);
        java.util.regex.Matcher theirs = regex.compileWithJdk().matcher(text);
        assertTrue(ours.find() && theirs.find());
        List<MatchResult> results = List.of(ours, theirs, ours.toMatchResult(), theirs.toMatchResult());
        text.setCharAt(1, 'c');
        assertEquals(
                List.of("ac", "ac", "ab", "ab"),
                results.stream().map(MatchResult::group).toList());

        assertThrows(OverBudget.class, ours.reset(new CountingText("ab", 0))::find);
        assertThrows(OverBudget.class, theirs.reset(new CountingText("ab", 0))::find);
    }

    @ParameterizedTest
    @EnumSource(names = {"INTERPRETED", "COMPILED"})
    void anInterruptIsIgnoredAndStaysSet(Tier tier) {
        Regex regex = new Regex("(a+)\\1b");
        String subject = "a".repeat(1_000) + "!aab";
        Thread.currentThread().interrupt();
        try {
            assertTrue(regex.compileWithJdk().matcher(subject).find());
            assertTrue(regex.compile(tier).matcher(subject).find());
        } finally {
            assertTrue(Thread.interrupted());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"INTERPRETED", "COMPILED"})
    void aBadReplacementAppendsNothing(Tier tier) {
        Matcher ours = new Regex("b").compile(tier).matcher("ab");
        java.util.regex.Matcher theirs = new Regex("b").compileWithJdk().matcher("ab");
        assertTrue(ours.find() && theirs.find());
        StringBuilder out = new StringBuilder();
        assertThrows(IndexOutOfBoundsException.class, () -> ours.appendReplacement(out, "X$9"));
        assertEquals("", out.toString());
        assertThrows(IndexOutOfBoundsException.class, () -> theirs.appendReplacement(out, "X$9"));
        assertEquals(Probe.onThisJdk("17: ; 25: aX"), out.toString());
    }

    @ParameterizedTest
    @EnumSource(names = {"INTERPRETED", "COMPILED"})
    void theStackLimitsNeitherInputNorPattern(Tier tier) {
        Regex loop = new Regex("(?:a|b)*");
        // 20,000 are enough until HotSpot has compiled the JDK's code, whose frames then shrink.
        Regex classes = new Regex("[ab]".repeat(150_000));
        String subject = "ab".repeat(100_000);
        Stacks.run(256, () -> {
            assertThrows(StackOverflowError.class, loop.compileWithJdk().matcher(subject)::matches);
            assertTrue(loop.compile(tier).matcher(subject).matches());

            assertThrows(PatternSyntaxException.class, classes::compileWithJdk);
            Pattern pattern = classes.compile(tier);
            assertTrue(pattern.matcher(subject).lookingAt());
            assertFalse(pattern.matcher(subject).matches());
        });
    }
}
