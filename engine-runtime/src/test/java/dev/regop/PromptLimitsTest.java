package dev.regop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** No path reads far without checking the limits. An interrupt stands in for the clock, and reads are counted. */
class PromptLimitsTest {
    private static final int LENGTH = 2_000_000;
    private static final int MOST_READS = 400_000;

    static Stream<Arguments> cases() {
        return Stream.of(
                        "a".repeat(30) + "e",
                        "(?i)" + "a".repeat(30) + "e",
                        "[xy]\\d",
                        "[^x]*+[xy]?$",
                        "(?s)a.*?\\d|^b",
                        "\\w+\\B\\z",
                        "(?:error|timeout)",
                        "(a)\\1*+(?<!a)")
                .flatMap(regex -> Arrays.stream(Tier.values()).map(tier -> Arguments.of(regex, tier)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    @SuppressWarnings("UnnecessaryStringBuilder") // it is a kind of input
    void aSearchStopsSoonOnEachKindOfInput(String regex, Tier tier) {
        Pattern pattern = Pattern.builder(regex).tier(tier).interruptible(true).compile();
        String text = "a".repeat(LENGTH);
        Counted counted = new Counted(text);
        for (Matcher matcher : List.of(
                pattern.matcher(counted),
                pattern.matcher(text),
                pattern.matcher(new StringBuilder(text)),
                pattern.utf8Matcher(ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8))))) {
            assertInterrupted(matcher);
        }
        assertTrue(counted.reads < MOST_READS, counted.reads + " reads");
    }

    @Test
    void aSearchDoesNotWaitForThePlanOfALargePattern() {
        CompletableFuture<Void> release = new CompletableFuture<>();
        String words = IntStream.range(0, 1000).mapToObj(i -> "word" + i).collect(Collectors.joining("|"));
        Pattern pattern =
                Pattern.builder(words).tier(Tier.COMPILED).interruptible(true).compile();
        Warming.holdUpPlans(release);
        try {
            assertInterrupted(pattern.matcher("word7"));
        } finally {
            release.complete(null);
        }
        assertTrue(pattern.matcher("word7").find());
    }

    private static void assertInterrupted(Matcher matcher) {
        Thread.currentThread().interrupt();
        try {
            assertEquals(
                    MatchLimitException.Limit.INTERRUPT,
                    assertThrows(MatchLimitException.class, matcher::find).limit());
        } finally {
            assertTrue(Thread.interrupted());
        }
    }

    private static final class Counted implements CharSequence {
        private final String text;
        private long reads;

        Counted(String text) {
            this.text = text;
        }

        @Override
        public char charAt(int index) {
            reads++;
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int from, int to) {
            reads += to - from;
            return text.substring(from, to);
        }

        @Override
        public String toString() {
            return subSequence(0, length()).toString();
        }
    }
}
