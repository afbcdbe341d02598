package dev.regop;

import static dev.regop.MatcherStateTest.rest;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.ir.Mode;
import java.util.List;
import java.util.Map;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PatternTest {
    @Test
    void remembersItsTextFlagsAndNames() {
        Pattern pattern = Pattern.compile("(?<n>a)(?i)b", Pattern.DOTALL);
        assertEquals(List.of("(?<n>a)(?i)b", "(?<n>a)(?i)b"), List.of(pattern.pattern(), pattern.toString()));
        assertEquals(Pattern.DOTALL | Pattern.CASE_INSENSITIVE, pattern.flags());
        assertEquals(Map.of("n", 1), pattern.namedGroups());
        assertThrows(
                UnsupportedOperationException.class, () -> pattern.namedGroups().clear());
    }

    @Test
    void refusesBadArguments() {
        assertThrows(PatternSyntaxException.class, () -> Pattern.compile("("));
        assertThrows(NullPointerException.class, () -> Pattern.compile(null));
        assertThrows(NullPointerException.class, () -> Pattern.compile("a").matcher(null));
        assertEquals(
                "Unknown flag 0x200",
                assertThrows(IllegalArgumentException.class, () -> Pattern.compile("(", 514))
                        .getMessage());
    }

    @Test
    void aQuotedTextMatchesItself() {
        for (String text : ReplacementTest.allStrings("\\EQ*", 4)) {
            assertEquals(java.util.regex.Pattern.quote(text), Pattern.quote(text));
            assertTrue(Pattern.matches(Pattern.quote(text), text), text);
            assertFalse(Pattern.matches(Pattern.quote(text), text + "E"), text);
        }
    }

    @Test
    void makesPredicates() {
        Pattern pattern = Pattern.compile("a");
        assertEquals(
                List.of("a", "ba"),
                Stream.of("a", "ba", "b").filter(pattern.asPredicate()).toList());
        assertEquals(
                List.of("a"),
                Stream.of("a", "ba", "b").filter(pattern.asMatchPredicate()).toList());
    }

    @Test
    void aBuilderCanBeUsedAgain() {
        Pattern.Builder builder = Pattern.builder("a").syntax(Syntax.JAVA);
        Pattern plain = builder.compile();
        assertTrue(
                builder.flags(Pattern.CASE_INSENSITIVE).compile().matcher("A").matches());
        assertFalse(plain.matcher("A").matches());
    }

    @Test
    void pinsTheMeaningOfAWordBoundary() {
        String ascii = "(1,1)(2,2)";
        String letterOrDigit = "(0,0)(3,3)";
        assertEquals(ascii, boundaries(WordBoundary.ASCII));
        assertEquals(letterOrDigit, boundaries(WordBoundary.LETTER_OR_DIGIT));
        boolean jdkTakesAccents = java.util.regex.Pattern.matches("\\bé", "é");
        assertEquals(jdkTakesAccents ? letterOrDigit : ascii, boundaries(WordBoundary.RUNNING_JDK));
    }

    @Test
    void theTierDecidesWhetherAFirstUseRunsOnGeneratedCode() {
        for (Tier tier : Tier.values()) {
            Pattern pattern = Pattern.builder("a+\\d").tier(tier).compile();
            assertEquals("(1,4)", rest(pattern.matcher("baa1")));
            assertEquals(tier == Tier.COMPILED, pattern.engine().usesGeneratedCode(Mode.FIND, ""), tier.name());
            assertEquals(tier == Tier.COMPILED, pattern.explain().contains("engine: generated code"), tier.name());
        }
    }

    @Test
    void refusesAPatternThatIsNotLinearOnlyIfAsked() {
        assertTrue(Pattern.builder("(?=a)(a+)+").requireLinear(true).compile().isLinear());
        assertFalse(Pattern.compile("(a+)\\1").isLinear());
        PatternSyntaxException refusal = assertThrows(
                PatternSyntaxException.class,
                () -> Pattern.builder("(a+)\\1").requireLinear(true).compile());
        assertTrue(refusal.getDescription().contains("back-reference"), refusal.getDescription());
        assertEquals("(a+)\\1", refusal.getPattern());
    }

    private static String boundaries(WordBoundary rule) {
        return rest(Pattern.builder("\\b").wordBoundary(rule).compile().matcher("été"));
    }
}
