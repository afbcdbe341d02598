package dev.regop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code hitEnd()} and {@code requireEnd()} describe the last search, whatever has become of its input. */
@SuppressWarnings("UnnecessaryStringBuilder") // an input that can be edited is the point
class EndFlagsTest {
    private static final List<String> PATTERNS = List.of(
            "id=\\d+;",
            "\\w+",
            "\\w+\\b",
            "\"[^\"]*\"",
            "<[^>]*>|b",
            "^\\w+$",
            "a(?=.*;)",
            "(?<=(?=\\w+))a",
            "(\\w)\\1",
            "(?s)d.*?1",
            "=.+?",
            "(a|id)\\w*?",
            "(?m)$",
            "a?$",
            "\\w{2}=\\d+",
            "x");

    @ParameterizedTest
    @EnumSource
    void theyOutliveAnEditOfTheInput(Tier tier) {
        String padding = " " + "-".repeat(200);
        for (String regex : PATTERNS) {
            for (String text :
                    List.of("id=12;", "id=12", "<a b" + padding, "aa \"b\" id=1;" + padding, "a".repeat(300))) {
                for (int mode = 0; mode < 3; mode++) {
                    for (Consumer<StringBuilder> edit : edits()) {
                        StringBuilder input = new StringBuilder(text);
                        Matcher ours =
                                Pattern.builder(regex).tier(tier).compile().matcher(input);
                        java.util.regex.Matcher jdk =
                                java.util.regex.Pattern.compile(regex).matcher(text);
                        boolean found = mode == 0 ? jdk.find() : mode == 1 ? jdk.lookingAt() : jdk.matches();
                        assertEquals(found, mode == 0 ? ours.find() : mode == 1 ? ours.lookingAt() : ours.matches());
                        edit.accept(input);
                        ours.reset();
                        String where = regex + " on " + text + " in mode " + mode;
                        assertEquals(jdk.hitEnd(), ours.hitEnd(), where);
                        assertEquals(found && jdk.requireEnd(), found && ours.requireEnd(), where);
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\\w+", "\\G\\w+$", "(?m)$\\s*.*", "\\w(?=.*;)"})
    void thoseOfARegionFarIntoTheInputOutliveAnEditToo(String regex) {
        String text = "-".repeat(1000) + "ab\r\ncd ef;gh";
        for (int from = 1000; from <= text.length(); from++) {
            for (int to = from; to <= text.length(); to++) {
                StringBuilder input = new StringBuilder(text);
                Matcher ours = Pattern.compile(regex).matcher(input).region(from, to);
                java.util.regex.Matcher jdk =
                        java.util.regex.Pattern.compile(regex).matcher(text).region(from, to);
                boolean found = jdk.find();
                assertEquals(found, ours.find());
                input.setLength(0);
                assertEquals(jdk.hitEnd(), ours.hitEnd(), from + " to " + to);
                assertEquals(found && jdk.requireEnd(), found && ours.requireEnd(), from + " to " + to);
            }
        }
    }

    private static List<Consumer<StringBuilder>> edits() {
        return List.of(
                text -> text.delete(2, text.length()),
                text -> text.replace(0, text.length(), "7".repeat(text.length())));
    }

    @Test
    void theyOutliveAnEditAfterAReplacement() {
        StringBuilder input = new StringBuilder("id=12;");
        Matcher matcher = Pattern.compile("id=\\d+;").matcher(input);
        assertEquals("", matcher.replaceFirst(""));
        input.setLength(2);
        assertFalse(matcher.hitEnd());
    }

    @ParameterizedTest
    @CsvSource({"a, false, false", "b+, true, false", "b$, true, true", "c, true, false"})
    void aResetLetsGoOfALargeInputAndKeepsThem(String regex, boolean hitEnd, boolean requireEnd) {
        Matcher matcher = Pattern.compile(regex).matcher("");
        WeakReference<Object> input = searchLargeString(matcher);
        matcher.reset("");
        assertCollected(input);
        assertEquals(List.of(hitEnd, requireEnd), List.of(matcher.hitEnd(), matcher.requireEnd()));
    }

    @Test
    void aResetLetsGoOfTheArrayBehindAShortSlice() {
        byte[] bytes = new byte[4 << 20];
        WeakReference<Object> array = new WeakReference<>(bytes);
        Matcher matcher = Pattern.compile("\\x00+").utf8Matcher(bytes, 0, 8);
        bytes = null;
        assertTrue(matcher.find());
        matcher.reset("");
        assertCollected(array);
        assertTrue(matcher.hitEnd());
    }

    private static WeakReference<Object> searchLargeString(Matcher matcher) {
        String text = "a".repeat(4 << 20) + "b";
        assertEquals(
                !matcher.pattern().pattern().equals("c"), matcher.reset(text).find());
        return new WeakReference<>(text);
    }

    private static void assertCollected(WeakReference<Object> input) {
        for (int i = 0; i < 10 && input.get() != null; i++) {
            System.gc();
        }
        assertNull(input.get());
    }

    @ParameterizedTest
    @CsvSource({
        "([a]{3})(\\1), aaa\u00e9c",
        "(\u00e9)\\1, \u00e9a",
        "(?iu)(\u00e9\u00e9)\\1, \u00e9\u00e9x",
        "(aa)\\1, aa\ud83d\ude00",
        "(aaa)\\1, aaa\ud83d\ude00"
    })
    void aBackReferenceCountsWhatIsLeftInCharsOnBytesToo(String regex, String text) {
        java.util.regex.Matcher jdk = java.util.regex.Pattern.compile(regex).matcher(text);
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        Matcher ours = Pattern.compile(regex).utf8Matcher(bytes, 0, bytes.length);
        assertFalse(jdk.lookingAt() || ours.lookingAt());
        assertEquals(jdk.hitEnd(), ours.hitEnd());
    }

    @ParameterizedTest
    @ValueSource(strings = {"(?<!the.{0,1852})x", "(?<!the.{0,900}(?=.*!))x", "(?<!t.{0,700}$)x", "(?<!b.{0,1852})x"})
    void aWideLookbehindSeesTheEndOnlyFromTheStartsThatTheJdkTries(String regex) {
        for (String before : List.of("", "b", "the")) {
            String text = "a".repeat(1500) + "x" + before + "a".repeat(100) + "x the end";
            java.util.regex.Matcher jdk = java.util.regex.Pattern.compile(regex).matcher(text);
            Matcher ours = Pattern.compile(regex).matcher(text);
            while (jdk.find()) {
                assertTrue(ours.find());
                assertEquals(List.of(jdk.hitEnd(), jdk.requireEnd()), List.of(ours.hitEnd(), ours.requireEnd()));
            }
        }
    }

    @Test
    void onlyTheStartsThatCanReachTheEndAreTriedAgain() {
        StringBuilder input = new StringBuilder("a".repeat(100_000) + "=1;");
        Matcher matcher = Pattern.compile("a{1,200}=\\d;").matcher(input);
        assertTrue(matcher.find());
        input.setLength(2);
        assertFalse(matcher.hitEnd());
    }

    @Test
    void aLoopOverAllMatchesDoesNotReadTheRestForEach() {
        Reads small = new Reads("a needle 1 ".repeat(4000), Long.MAX_VALUE);
        Reads large = new Reads("a needle 1 ".repeat(16_000), Long.MAX_VALUE);
        Pattern pattern = Pattern.builder("(?=.*\\d)needle").tier(Tier.COMPILED).compile();
        assertEquals(
                List.of(4000L, 16_000L),
                List.of(
                        pattern.matcher(small).results().count(),
                        pattern.matcher(large).results().count()));
        assertTrue(large.count < 5 * small.count, small.count + " reads, then " + large.count);
    }

    @ParameterizedTest
    @ValueSource(ints = {50, 150})
    void aMatcherRecoversFromAnInputThatThrows(int readsAllowed) {
        Matcher matcher = Pattern.builder("a+b")
                .tier(Tier.COMPILED)
                .compile()
                .matcher(new Reads("a".repeat(100) + "b", readsAllowed));
        assertThrows(IllegalStateException.class, matcher::matches);
        assertTrue(matcher.reset("ab").matches());
    }

    /** Counts its reads, and throws once a deadline has passed, as users' timeouts do. */
    private static final class Reads implements CharSequence {
        private final String text;
        private final long deadline;
        private long count;

        Reads(String text, long deadline) {
            this.text = text;
            this.deadline = deadline;
        }

        @Override
        public char charAt(int index) {
            if (++count > deadline) {
                throw new IllegalStateException("Too late");
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }

    @Test
    void aTextThatASearchRefusesAtOnceStartsNoBlowUpToTellThem() {
        Pattern pattern = Pattern.builder("^(a+)+\\1bcd").stepLimit(10_000_000).compile();
        Matcher matcher = pattern.matcher(new StringBuilder("a".repeat(60)));
        assertFalse(matcher.find());
        assertThrows(MatchLimitException.class, matcher::hitEnd);
    }

    @Test
    void ifTheyWerePutOffAndTheInputIsCutShortTheEndMayMatter() {
        StringBuilder input = new StringBuilder("a".repeat(300));
        Matcher matcher = Pattern.compile("^(a+)+\\1bcd").matcher(input);
        assertFalse(matcher.find());
        input.setLength(2);
        assertTrue(matcher.hitEnd() && matcher.requireEnd());
    }
}
