package dev.regop.conformance.perl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.Pattern;
import dev.regop.Tier;
import dev.regop.conformance.model.Regex;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Folds;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Full case folding is perl's, for all code points that both versions of Unicode have. */
class FoldingTest {
    private Map<Integer, String> folds;
    private CodePointSet comparable;

    @BeforeEach
    void askForTheFolds() {
        Perl.assumeUsable();
        folds = Perl.get().folds();
        comparable = Perl.get().comparable();
    }

    /** Not the folds themselves: Cherokee folds to its capitals in Unicode, and to its small letters here. */
    @Test
    void theSameCodePointsFoldAlike() {
        Map<String, Long> ours = new TreeMap<>();
        for (int c : comparable.toArray()) {
            long fold = Folds.of(c, false);
            String perls = fold(Character.toString(c));
            assertEquals(perls.codePointCount(0, perls.length()), Folds.length(fold), perls);
            assertEquals(ours.computeIfAbsent(perls, unused -> fold), fold, perls);
        }
        assertEquals(ours.size(), ours.values().stream().distinct().count());
    }

    @ParameterizedTest
    @ValueSource(strings = {"(?i)@", "(?iaa)@", "(?i)[@!]", "(?iaa)[@!]", "(?i)[^@,]", "(?i)(@),\\1", "(?iaa)(@),\\1"})
    void eachCodePointMatchesWhatItDoesInPerl(String template) {
        Map<String, List<String>> byFold = folds.keySet().stream()
                .filter(comparable::contains)
                .map(Character::toString)
                .collect(Collectors.groupingBy(this::fold));
        byFold.forEach((fold, others) -> {
            // A plain pair of cases is the same for all templates.
            boolean plain = others.size() == 1 && fold.length() == 1 && fold.charAt(0) > 0xFF;
            if (fold.codePoints().allMatch(comparable::contains) && (!plain || template.equals("(?i)@"))) {
                List<String> variants = new ArrayList<>(others);
                variants.add(fold);
                for (String variant : variants) {
                    String subject = variant + "," + String.join("," + variant + ",", variants);
                    Comparison.assertSameAnswer(Regex.perl(template.replace("@", variant)), subject);
                }
            }
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(?i)[a-z]",
                "(?iaa)[a-z]",
                "(?i)[\u00C0-\u0250]",
                "(?iaa)[\u0100-\u2130]",
                "(?i)[^\u0391-\u03A9]"
            })
    void rangesTakeTheOtherCases(String pattern) {
        CodePointSet expected = Perl.get().members(pattern);
        Pattern compiled = Regex.perl(pattern).compile(Tier.INTERPRETED);
        for (int c : comparable.intersection(CodePointSet.range(0, 0xABFF)).toArray()) {
            assertEquals(
                    expected.contains(c),
                    compiled.matcher(Character.toString(c)).matches(),
                    Integer.toHexString(c));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"s\u00DFt\uFB06", "fi\uFB00\uFB01\uFB03", "\u03B1\u03B9\u0342\u1FB3\u1FB6\u1FB7"})
    void overlappingFoldsMatchJustTheTextsThatFoldAlike(String letters) {
        List<String> texts = texts(letters, 4);
        for (String literal : texts(letters, 3)) {
            Pattern pattern = Regex.perl("(?i)" + literal).compile(Tier.INTERPRETED);
            String wanted = fold(literal);
            texts.forEach(text -> assertEquals(
                    wanted.equals(fold(text)), pattern.matcher(text).matches(), () -> literal + " on " + text));
        }
    }

    @Test
    void aLongKnotIsSpelledOutOrRefusedByItsSize() {
        Pattern pattern = Regex.perl("(?i)" + "s".repeat(100)).compile(Tier.INTERPRETED);
        assertTrue(pattern.matcher("s" + "\u00DF".repeat(49) + "S").matches());
        assertFalse(pattern.matcher("s" + "\u00DF".repeat(50)).matches());
        Regex huge = Regex.perl("(?i)" + "s".repeat(100_000));
        assertTrue(assertThrows(PatternSyntaxException.class, huge::parse)
                .getDescription()
                .contains("PATTERN_LENGTH"));
    }

    private static List<String> texts(String letters, int longest) {
        List<String> texts = new ArrayList<>(List.of(""));
        for (int i = 0; texts.get(i).length() < longest; i++) {
            String shorter = texts.get(i);
            IntStream.range(0, letters.length()).forEach(at -> texts.add(shorter + letters.charAt(at)));
        }
        return texts;
    }

    private String fold(String text) {
        return text.codePoints()
                .mapToObj(c -> folds.getOrDefault(c, Character.toString(c)))
                .collect(Collectors.joining());
    }
}
