package dev.regop;

import static dev.regop.SerialFormTest.write;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A pattern keeps its meaning as text and as one of the JDK's, or the conversion names what would be lost. */
class ConversionTest {
    private static final int FLAG_SETS = 2 * Pattern.UNICODE_CHARACTER_CLASS;
    private static final String SUBJECT = "ab aB Ab AB a b\ré\nÉ\na\nb \\E. \\e. {2}a";

    @ParameterizedTest
    @ValueSource(strings = {"", "a(?i)b", "a(?-i)b", "a( ?i)b|b(?x)", "^\\w$|a.b", "a b", "é", "\\E.", "{2}a"})
    void everySetOfFlagsSurvives(String regex) throws IOException {
        for (int flags = 0; flags < FLAG_SETS; flags++) {
            if ((regex.equals("\\E.") && (flags & Pattern.LITERAL) == 0)
                    || (regex.contains("( ?") && (flags & Pattern.COMMENTS) == 0)) {
                continue;
            }
            Pattern pattern = Pattern.compile(regex, flags);
            java.util.regex.Pattern jdk = java.util.regex.Pattern.compile(regex, flags);
            String expected = jdk.matcher(SUBJECT).replaceAll("<$0>");
            assertEquals(expected, Pattern.from(jdk).matcher(SUBJECT).replaceAll("<$0>"), "from, " + flags);
            assertArrayEquals(write(jdk), write(pattern.toJdkPattern()), "to, " + flags);
            if ((flags & (Pattern.CANON_EQ | Pattern.LITERAL)) != Pattern.CANON_EQ) {
                assertEquals(
                        expected,
                        Pattern.valueOf(pattern.toText()).matcher(SUBJECT).replaceAll("<$0>"),
                        pattern.toText());
            }
        }
    }

    @Test
    void textThatWasReadIsWrittenAsItWas() {
        assertEquals("(?i)a(?s).", Pattern.valueOf("(?i)a(?s).").toText());
    }

    @Test
    void theFlagsOfAVeryLongPatternAreFound() {
        String long70k = "a".repeat(70_000);
        Pattern pattern = Pattern.from(java.util.regex.Pattern.compile("b(?-i)" + long70k, Pattern.CASE_INSENSITIVE));
        assertTrue(pattern.matcher("B" + long70k).matches());
    }

    static Stream<Arguments> options() {
        WordBoundary other = Pattern.matches("é\\b", "é") ? WordBoundary.ASCII : WordBoundary.LETTER_OR_DIGIT;
        return Stream.of(
                arguments(builder().syntax(Syntax.PERL), "syntax(PERL)"),
                arguments(builder().syntax(Syntax.GNU_BASIC), "syntax(GNU_BASIC)"),
                arguments(builder().wordBoundary(other), "wordBoundary(" + other + ")"),
                arguments(builder().requireLinear(true), "requireLinear(true)"),
                arguments(builder().timeout(Duration.ofSeconds(2)), "timeout(PT2S)"),
                arguments(builder().stepLimit(7), "stepLimit(7)"),
                arguments(builder().interruptible(true), "interruptible(true)"));
    }

    @ParameterizedTest
    @MethodSource("options")
    void anOptionIsRefusedByName(Pattern.Builder builder, String name) {
        assertRefused(name, builder.compile()::toText);
        assertRefused(name, builder.compile()::toJdkPattern);
    }

    @Test
    void onlyTextRefusesWhatTheJdkDoesAnyway() {
        Pattern pattern = builder()
                .wordBoundary(Pattern.matches("é\\b", "é") ? WordBoundary.LETTER_OR_DIGIT : WordBoundary.ASCII)
                .tier(Tier.COMPILED)
                .timeout(ChronoUnit.FOREVER.getDuration())
                .stepLimit(Long.MAX_VALUE)
                .interruptible(false)
                .compile();
        assertEquals("\\ba", pattern.toJdkPattern().pattern());
        assertRefused("wordBoundary", pattern::toText);
        assertRefused("tier", builder().tier(Tier.COMPILED).compile()::toText);
        assertRefused("CANON_EQ", Pattern.compile("a", Pattern.CANON_EQ)::toText);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "a?\\b{g}b; 0; ab; \\b{g}",
                "(?<=\\X)b; 0; ab; \\X in a lookbehind",
                "(?<=[a])b; 128; ab; CANON_EQ in a lookbehind",
                "(?<=\\x{1F600})b; 0; \uD83D\uDE00b; supplementary",
                "(?<=a+b+)c; 0; abc; longest length",
                "x|(?<=xa+|y)b; 0; xab; longest length",
                "x{2147483647}x|b; 0; b; shortest length",
                "[a-c&&[b]&x]; 0; abcx&; &",
                "[1[a]&&&]; 0; 1a&; &"
            })
    void whatTheJdkReadsOtherwiseIsRefusedByName(String regex, int flags, String subject, String name) {
        Pattern pattern = Pattern.compile(regex, flags);
        String jdks =
                java.util.regex.Pattern.compile(regex, flags).matcher(subject).replaceAll("-");
        assertNotEquals(jdks, pattern.matcher(subject).replaceAll("-"), "The JDK reads it as regop does");
        assertRefused(name, pattern::toJdkPattern);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\X\\b{2}",
                "\\\\b\\{g}",
                "(?<=a+)b",
                "(?<=\\R|(?=\\X).)",
                "(?<=\uD83D\uDE00)b",
                "[&a-z&&[^b]&&[^\\&]]",
                "\\Q[a&&&]\\E",
                "(?U)\\b"
            })
    void whatOnlyLooksLikeThatIsConverted(String regex) {
        assertEquals(regex, Pattern.compile(regex).toJdkPattern().pattern());
    }

    @Test
    void whatTheJdkRefusesIsRefused() {
        assertRefused("refuses this pattern", Pattern.compile("[ab]".repeat(150_000))::toJdkPattern);
    }

    private static Pattern.Builder builder() {
        return Pattern.builder("\\ba");
    }

    private static void assertRefused(String name, Executable conversion) {
        String message =
                assertThrows(UnsupportedOperationException.class, conversion).getMessage();
        assertTrue(message.contains(name), message);
    }
}
