package dev.regop.conformance.perl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.regop.Matcher;
import dev.regop.Pattern;
import dev.regop.Tier;
import dev.regop.conformance.model.CountingText;
import dev.regop.conformance.model.Regex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code \b{wb}}, {@code \b{sb}} and {@code \b{lb}}. */
class UnicodeBreaksTest {
    private static final List<Tier> TIERS = List.of(Tier.INTERPRETED, Tier.COMPILED);
    private static final String HALF_FLAG = Character.toString(0x1F1E6);

    private static Pattern compile(String regex, Tier tier) {
        return Regex.perl(regex).compile(tier);
    }

    private static List<Integer> starts(Matcher matcher) {
        return matcher.results().map(MatchResult::start).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            wb; |can't|  |pay| |3,000.5|(|a_1|)|.|
            wb; |カタ|ひ|ら|א"א'|👩‍👧|🇩🇪|🇫🇷|
            sb; |Is it?) |The U.S. has 3.5, etc. (or so). |Mr. |X|
            lb; a |well-|known |( one ) |$(1.50)%, |"x"漢|字。|한|글|
            """)
    void barsMarkTheBreaks(String type, String marked) {
        for (Tier tier : TIERS) {
            Matcher matcher = compile("\\b{" + type + "}", tier).matcher(marked.replace("|", ""));
            assertEquals(marked, matcher.replaceAll("|"));
        }
    }

    /** Reads lines like {@code ÷ 0061 × 0308 ÷ # comment}, from where Debian's {@code unicode-data} puts them. */
    @ParameterizedTest
    @CsvSource({"wb, Word, 1823", "sb, Sentence, 502", "lb, Line, 7654"})
    void unicodesOwnCases(String type, String name, int cases) throws IOException {
        Path file = Path.of("/usr/share/unicode/auxiliary", name + "BreakTest.txt");
        assumeTrue(Files.exists(file), file + " of unicode-data is missing (" + cases + " cases)");
        List<String> lines = Files.readAllLines(file);
        assumeTrue(lines.get(0).contains("-15.0."), file + " is not of Unicode 15.0 (" + cases + " cases)");
        assertEquals(cases, lines.stream().filter(line -> !line.startsWith("#")).count());
        for (Tier tier : TIERS) {
            Pattern pattern = compile("\\b{" + type + "}", tier);
            lines.stream().filter(line -> !line.startsWith("#")).forEach(line -> check(pattern, type, line));
        }
    }

    private static void check(Pattern pattern, String type, String line) {
        StringBuilder text = new StringBuilder();
        List<Integer> breaks = new ArrayList<>();
        for (String word : line.substring(0, line.indexOf('#')).strip().split(" ", -1)) {
            if (word.equals("÷")) {
                breaks.add(text.length());
            } else if (!word.equals("×")) {
                text.appendCodePoint(Integer.parseInt(word, 16));
            }
        }
        if (type.equals("wb")) {
            // Perl's one change to the rules.
            breaks.removeIf(at -> at > 0
                    && at < text.length()
                    && text.substring(at - 1, at + 1).isBlank());
        }
        assertEquals(breaks, starts(pattern.matcher(text.toString())), line);
    }

    @ParameterizedTest
    @ValueSource(strings = {"wb", "sb", "lb"})
    void longRunsAreNotReadAgainAndAgain(String type) {
        for (String unit : List.of(HALF_FLAG, HALF_FLAG + "\u0301", "\u0301", " ", ")", ",", ". ")) {
            String text = "1." + unit.repeat(20_000) + "A";
            for (Tier tier : TIERS) {
                Pattern pattern = compile("\\b{" + type + "}(?!(?s:.)|\\z)", tier);
                assertFalse(pattern.matcher(new CountingText(text, 200L * text.length()))
                        .find());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"wb", "lb"})
    void flagsPairUpInALongRun(String type) {
        for (Tier tier : TIERS) {
            Matcher matcher = compile("\\B{" + type + "}.$", tier).matcher(HALF_FLAG.repeat(200));
            assertTrue(matcher.find());
            assertFalse(matcher.reset(HALF_FLAG.repeat(201)).find());
        }
    }

    @Test
    void aRegionHidesItsSurroundingsUnlessTransparent() {
        for (Tier tier : TIERS) {
            Matcher matcher = compile("\\b{wb}", tier).matcher("it's ok");
            assertEquals(List.of(2, 3, 4, 5, 6), starts(matcher.region(2, 6)));
            assertEquals(List.of(4, 5), starts(matcher.region(2, 6).useTransparentBounds(true)));
        }
    }

    @Test
    void aBreakThatMoreTextCouldUndoHitsTheEnd() {
        Matcher matcher = compile("it\\b{wb}", Tier.AUTO).matcher("it'");
        assertTrue(matcher.find() && matcher.hitEnd());
        assertTrue(matcher.reset("it' s").find());
        assertFalse(matcher.hitEnd());
    }
}
