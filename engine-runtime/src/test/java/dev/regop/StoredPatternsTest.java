package dev.regop;

import static dev.regop.SerialFormTest.readAny;
import static dev.regop.SerialFormTest.write;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Opens files that stand for what users have stored, and so must never change. A new option or constant needs a new
 * file, and a test here that opens it.
 */
class StoredPatternsTest {
    private static final List<String> FILES = List.of("pattern-v1.ser", "pattern-set-v1.ser", "every-choice-v1.ser");

    /** A pattern of {@code every-choice-v1.ser}, and what it makes of a text when it replaces by {@code <$1>}. */
    private record Choice(Pattern.Builder builder, String text, String replaced) {}

    /** Each syntax, flag and rule for {@code \b} shows in the answer. */
    private static final List<Choice> EVERY_CHOICE = List.of(
            new Choice(in(Syntax.JAVA, "([a-c&&b])"), "ab", "a<b>"),
            new Choice(in(Syntax.PERL, "a\\K(b)"), "ab", "a<b>"),
            new Choice(in(Syntax.POSIX_BASIC, "\\(a\\|ab\\)b*"), "ab", "<ab>"),
            new Choice(in(Syntax.POSIX_EXTENDED, "(a|ab)b*"), "ab", "<ab>"),
            new Choice(in(Syntax.GNU_BASIC, "\\(a\\|ab\\)b*\\|abbc"), "ab abbc", "<a> <>"),
            new Choice(in(Syntax.GNU_EXTENDED, "(a|ab)b*|abbc"), "ab abbc", "<a> <>"),
            new Choice(with(Pattern.UNIX_LINES, "(.)"), "\r\n", "<\r>\n"),
            new Choice(with(Pattern.CASE_INSENSITIVE, "([aé])"), "AÉ", "<A>É"),
            new Choice(with(Pattern.COMMENTS, "(a) # one"), "a", "<a>"),
            new Choice(with(Pattern.MULTILINE, "^(a)"), "b\na", "b\n<a>"),
            new Choice(with(Pattern.LITERAL, "(a)"), "a", "a"),
            new Choice(with(Pattern.DOTALL, "(.)"), "\n", "<\n>"),
            new Choice(with(Pattern.UNICODE_CASE, "(?i)(é)"), "É", "<É>"),
            new Choice(with(Pattern.CANON_EQ, "(é)"), "e\u0301", "<e\u0301>"),
            new Choice(with(Pattern.UNICODE_CHARACTER_CLASS, "(\\w)"), "é", "<é>"),
            new Choice(with(0, "\\b(a)").wordBoundary(WordBoundary.RUNNING_JDK), "ba a", "ba <a>"),
            new Choice(with(0, "\\b(a)").wordBoundary(WordBoundary.ASCII), "éa", "é<a>"),
            new Choice(with(0, "\\b(a)").wordBoundary(WordBoundary.LETTER_OR_DIGIT), "éa", "éa"),
            new Choice(with(0, "(a)").tier(Tier.AUTO), "a", "<a>"),
            new Choice(with(0, "(a)").tier(Tier.INTERPRETED), "a", "<a>"),
            new Choice(with(0, "(a)").tier(Tier.COMPILED), "a", "<a>"),
            new Choice(with(0, "(a)").timeout(Duration.ofSeconds(90, 1)), "a", "<a>"),
            // The values that lift a default of the process.
            new Choice(with(0, "(a)").timeout(ChronoUnit.FOREVER.getDuration()), "a", "<a>"),
            new Choice(with(0, "(a)").stepLimit(Long.MAX_VALUE), "a", "<a>"),
            new Choice(with(0, "(a)").interruptible(false), "a", "<a>"));

    private static Pattern.Builder in(Syntax syntax, String regex) {
        return Pattern.builder(regex).syntax(syntax);
    }

    private static Pattern.Builder with(int flags, String regex) {
        return Pattern.builder(regex).flags(flags);
    }

    /** The pattern in {@code pattern-v1.ser}. */
    private static Pattern sample() {
        return Pattern.builder("\\b(?<word>é\\w+)")
                .flags(Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                .wordBoundary(WordBoundary.LETTER_OR_DIGIT)
                .requireLinear(true)
                .tier(Tier.INTERPRETED)
                .timeout(Duration.ofSeconds(90))
                .stepLimit(1_000_000)
                .interruptible(true)
                .compile();
    }

    @Test
    void opensVersionOneWithEveryOption() throws Exception {
        Pattern pattern = (Pattern) readAny(stored("pattern-v1.ser"));
        assertEquals("<Élan> véto", pattern.matcher("Élan véto").replaceAll("<${word}>"));
        assertArrayEquals(write(sample()), write(pattern));
    }

    @Test
    void opensVersionOneOfASet() throws Exception {
        Pattern perl = in(Syntax.PERL, "id=\\K\\d+").compile();
        Pattern basic = in(Syntax.POSIX_BASIC, "ba\\(na\\)*").compile();
        PatternSet set = (PatternSet) readAny(stored("pattern-set-v1.ser"));
        assertArrayEquals(new int[] {0, 2, 3}, set.allMatching("Élan id=7"));
        assertEquals("banana", set.winner("a banana").orElseThrow().matcher().group());
        assertArrayEquals(write(PatternSet.of(List.of(perl, basic, sample(), perl))), write(set));
    }

    @Test
    void opensVersionOneOfEachChoice() throws Exception {
        List<Pattern> patterns = ((PatternSet) readAny(stored("every-choice-v1.ser"))).patterns();
        assertEquals(EVERY_CHOICE.size(), patterns.size());
        for (int i = 0; i < patterns.size(); i++) {
            Choice choice = EVERY_CHOICE.get(i);
            Pattern pattern = patterns.get(i);
            assertEquals(choice.replaced, pattern.matcher(choice.text).replaceAll("<$1>"), "pattern " + i);
            assertArrayEquals(write(choice.builder.compile()), write(pattern), "pattern " + i);
        }
    }

    @Test
    void eachOptionAndConstantIsInSomeFile() throws IOException {
        StringBuilder stored = new StringBuilder();
        for (String file : FILES) {
            stored.append(new String(stored(file), StandardCharsets.ISO_8859_1));
        }
        Arrays.stream(Pattern.Builder.class.getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()) && method.getParameterCount() == 1)
                .flatMap(StoredPatternsTest::namesIn)
                .forEach(name -> assertTrue(stored.indexOf(name) >= 0, name + " is in no file"));
    }

    /** The name of an option, and those of its constants. RUNNING_JDK is written by leaving the option out. */
    private static Stream<String> namesIn(Method option) {
        Stream<Object> constants = Stream.<Object[]>ofNullable(option.getParameterTypes()[0].getEnumConstants())
                .flatMap(Arrays::stream)
                .filter(constant -> constant != WordBoundary.RUNNING_JDK);
        return Stream.concat(Stream.of(option.getName()), constants.map(Object::toString));
    }

    private static byte[] stored(String file) throws IOException {
        try (InputStream in = StoredPatternsTest.class.getResourceAsStream(file)) {
            return in.readAllBytes();
        }
    }
}
