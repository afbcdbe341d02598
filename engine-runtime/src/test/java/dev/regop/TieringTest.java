package dev.regop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.ir.Limits;
import dev.regop.ir.Mode;
import dev.regop.ir.Technique;
import java.nio.CharBuffer;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Which engine takes a search, if any does. */
class TieringTest {
    private static final String PAIR = "(\\w+)=(\\d+)";

    @ParameterizedTest
    @EnumSource
    void aTextWithoutARequiredStringNeverEntersAMatcher(Tier tier) {
        // Under a limit, generated code counts every attempt, as the interpreter always does.
        Pattern.Builder builder = Pattern.builder("(a|b)*z").tier(tier).stepLimit(1L << 40);
        String text = "ab".repeat(5000);
        assertEquals(0, builder.compile().engine().countSteps(Mode.FIND, text));
        assertEquals(0, builder.compile().engine().countSteps(Mode.FIND, CharBuffer.wrap(text)));
        Pattern unfiltered = builder.without(Set.of(Technique.START_SEARCH)).compile();
        assertTrue(unfiltered.engine().countSteps(Mode.FIND, text) >= text.length());
    }

    @ParameterizedTest
    @EnumSource
    void tooShortATextNeverEntersAMatcher(Tier tier) {
        Pattern pattern = Pattern.builder("\\w{20}").tier(tier).stepLimit(1000).compile();
        assertEquals(0, pattern.engine().countSteps(Mode.FIND, "a".repeat(19)));
        assertTrue(pattern.engine().countSteps(Mode.FIND, "a".repeat(20)) > 0);
    }

    @Test
    void manyShortSearchesEarnCodeForTheirOwnKindAlone() {
        Pattern pattern = compile(PAIR, Tier.AUTO);
        findPairs(pattern, 100);
        assertFalse(hasCode(pattern));
        assertTrue(pattern.explain().contains("no code until the pattern is hot"));

        Warming.until(() -> hasCode(pattern), () -> findPairs(pattern, 1000));
        assertTrue(pattern.explain().contains("engine: generated code"));
        assertFalse(pattern.engine().usesGeneratedCode(Mode.MATCHES, ""));
        assertFalse(pattern.engine().usesGeneratedCode(Mode.FIND, CharBuffer.wrap("")));
    }

    @ParameterizedTest
    @CsvSource({"(\\w+)=(\\d+)\\b", "(\\w+)=(\\d+)\\2"})
    void oneLongSearchMovesToCodeMidway(String regex) {
        // The search looks for a new plan each time that its work has doubled, so it must be long enough to find one.
        for (int pairs = 100_000; ; pairs *= 2) {
            assertTrue(pairs < 20_000_000, "No search got code");
            Pattern pattern = compile(regex, Tier.AUTO);
            Matcher matcher = pattern.matcher("key=1value ".repeat(pairs) + "last=11");
            assertFalse(hasCode(pattern));
            assertTrue(matcher.find());
            assertEquals("last", matcher.group(1));
            if (hasCode(pattern)) {
                return;
            }
        }
    }

    @Test
    void theInterpretedTierNeverGetsCode() {
        Pattern pattern = compile(PAIR, Tier.INTERPRETED);
        findPairs(pattern, 300_000);
        assertFalse(hasCode(pattern));
        assertTrue(pattern.explain().contains("no code, as the tier asks"));
    }

    @Test
    void aPatternTooBigForCodeIsInterpretedAndSaysWhy() {
        Pattern pattern = compile("[ab][bc]".repeat(Limits.GENERATED_REGOPS / 2 + 1), Tier.COMPILED);
        assertTrue(pattern.matcher("ac".repeat(Limits.GENERATED_REGOPS / 2 + 1)).find());
        assertFalse(hasCode(pattern));
        assertTrue(pattern.inspect()
                .plan()
                .contains("why: no code because it has more than " + Limits.GENERATED_REGOPS + " regops"));
    }

    @Test
    void aPatternWithTooManyClassesIsRefusedBeforeAnyCodeIsBuilt() {
        String regex = IntStream.range(0x100, 0x100 + 8000)
                .mapToObj(first -> IntStream.range(0, 6)
                        .mapToObj(i -> Character.toString(first + 8200 * i))
                        .collect(Collectors.joining("", "[", "]")))
                .collect(Collectors.joining());
        Pattern pattern = compile(regex, Tier.COMPILED);
        assertTrue(pattern.inspect()
                .plan()
                .contains("why: no code because it has more than " + Limits.GENERATED_CLASSES + " different classes"));
        assertTrue(pattern.matcher(
                        new String(IntStream.range(0x100, 0x100 + 8000).toArray(), 0, 8000))
                .find());
    }

    @Test
    void moreConstantsThanAnInitialiserCanSetStillGetCode() {
        String text = IntStream.range(0, 8000)
                .mapToObj(i -> "a long enough literal " + i + "!")
                .collect(Collectors.joining());
        Pattern pattern = compile(text.replace("!", "[!?]"), Tier.COMPILED);
        assertTrue(pattern.matcher(text).find());
        assertFalse(pattern.matcher(text.replace("7999", "7998")).find());
        assertTrue(hasCode(pattern));
    }

    @Test
    void explainingGeneratesNothing() {
        Pattern pattern = compile(PAIR, Tier.COMPILED);
        String before = pattern.explain();
        assertTrue(pattern.inspect().generatesCode());
        assertFalse(hasCode(pattern));
        findPairs(pattern, 1);
        assertTrue(hasCode(pattern));
        assertEquals(before, pattern.explain());
    }

    @Test
    void theMemoFinishesASearchThatTheDfaGivesUp() {
        // On random letters, nearly every one of them needs a new state.
        Pattern pattern = Pattern.builder("[ab]*a[ab]{20}c")
                .without(Set.of(Technique.BACKTRACKING))
                .compile();
        StringBuilder text = new StringBuilder("-");
        new Random(1).ints(100_000, 'a', 'c').forEach(text::appendCodePoint);
        text.append("a").append("b".repeat(20)).append("c");
        assertTrue(pattern.explain().contains("engine: lazy DFA\n  if that gives up: interpreter with its memo"));
        assertEquals(List.of("1-" + text.length()), groups(pattern, text.toString()));
    }

    /** In each piece, # stands for its number. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            [ab][bc]#                     ; ''  ; ac#
            (a|ab)(c|bcd)?#,              ; ''  ; abcd#,
            (\\w+?)-(?:x|xy)*#,           ; ''  ; ab-xxy#,
            (?=(a+))\\p{L}{1,3}(?<!b)#\\b ; ' ' ; aa#
            (?:(a)|(b)c?)+#,              ; |   ; abcb#,
            (.+?)(?>,|:)+#$               ; |   ; a,b:#
            """)
    void aBigPatternIsSplitIntoMethodsThatHotSpotCompiles(String piece, String joint, String sample) {
        String regex = numbered(piece, joint);
        Pattern pattern = compile(regex, Tier.COMPILED);
        assertTrue(pattern.inspect().bytecode().contains("static int part3("));
        String text = joint.equals("|") ? sample.replace("#", "187") : numbered(sample, joint);
        assertEquals("0-" + text.length(), groups(pattern, text).get(0));
        assertEquals(groups(compile(regex, Tier.INTERPRETED), text), groups(pattern, text));
        assertFalse(pattern.matcher(text.substring(0, text.length() - 4) + "!").find());
        assertTrue(hasCode(pattern));
    }

    private static List<String> groups(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text);
        assertTrue(matcher.find());
        return IntStream.rangeClosed(0, matcher.groupCount())
                .mapToObj(group -> matcher.start(group) + "-" + matcher.end(group))
                .toList();
    }

    private static String numbered(String piece, String joint) {
        return IntStream.range(0, 200)
                .mapToObj(number -> piece.replace("#", Integer.toString(number)))
                .collect(Collectors.joining(joint));
    }

    private static void findPairs(Pattern pattern, int times) {
        for (int i = 0; i < times; i++) {
            Matcher matcher = pattern.matcher("a key=" + i);
            assertTrue(matcher.find());
            assertEquals(Integer.toString(i), matcher.group(2));
        }
    }

    private static boolean hasCode(Pattern pattern) {
        return pattern.engine().usesGeneratedCode(Mode.FIND, "");
    }

    private static Pattern compile(String regex, Tier tier) {
        return Pattern.builder(regex).tier(tier).compile();
    }
}
