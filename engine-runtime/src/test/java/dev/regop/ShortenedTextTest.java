package dev.regop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A builder that is shortened with no reset is searched as far as the JDK would search it. */
@SuppressWarnings("UnnecessaryStringBuilder") // an input that can be edited is the point
class ShortenedTextTest {
    private static final List<String> PATTERNS = List.of(
            "\\w+", "(\\d+)\\s*", "a+b?", "aa|34", "(?i)AA\\b", "(?<=\\d) (a)", "\\d(?=.*?a)", "[^-]{2,}?", "(\\w)\\1");

    @ParameterizedTest
    @EnumSource(Tier.class)
    void matchesBeforeTheCutAreFound(Tier tier) {
        for (String regex : PATTERNS) {
            Pattern pattern = Pattern.builder(regex).tier(tier).compile();
            for (int gap : new int[] {1, 25, 200, 5000}) {
                for (int round = 0; round < 10; round++) {
                    assertFindsAsTheJdk(pattern, new StringBuilder(("12 aa 34 aa" + "--".repeat(gap)).repeat(2)));
                }
            }
        }
    }

    private static void assertFindsAsTheJdk(Pattern pattern, StringBuilder text) {
        java.util.regex.Matcher theirs =
                java.util.regex.Pattern.compile(pattern.pattern()).matcher(text);
        Matcher ours = pattern.matcher(text);
        text.setLength(text.length() - 1);
        for (int i = 0; i < 4; i++) {
            assertTrue(theirs.find() && ours.find(), pattern::pattern);
            assertEquals(
                    List.of(theirs.start(), theirs.end(), theirs.group(theirs.groupCount())),
                    List.of(ours.start(), ours.end(), ours.group(ours.groupCount())));
        }
    }

    @Test
    void whatIsLeftIsNotTheWholeRegion() {
        StringBuilder text = new StringBuilder("abcd");
        Matcher matcher = Pattern.compile("a[bc]c").matcher(text);
        text.setLength(3);
        assertFalse(matcher.matches());
        assertTrue(matcher.lookingAt());
    }

    @Test
    void aSearchThatNeedsWhatIsGoneThrows() {
        StringBuilder text = new StringBuilder("1234");
        Matcher matcher = Pattern.compile("\\d+").matcher(text);
        text.setLength(3);
        assertThrows(IndexOutOfBoundsException.class, matcher::find);
        assertFalse(matcher.hasMatch());
    }
}
