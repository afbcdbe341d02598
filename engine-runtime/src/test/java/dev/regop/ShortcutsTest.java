package dev.regop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Shortcuts that only some shapes of pattern take, and that random patterns therefore seldom reach, against the JDK. */
class ShortcutsTest {
    private static final List<String> PIECES = List.of(
            "a",
            "a",
            "b",
            " ",
            " ",
            ".",
            ".js",
            ".png",
            ".jpeg",
            "7",
            "\"",
            "\\",
            "\n",
            "\r\n",
            "\u0085",
            "\u2028",
            "é",
            "я",
            "\uD83D\uDE00",
            "\uD83D",
            "\uDE00");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\s+",
                "\\s",
                " ",
                "\\W++",
                "[^0-9]",
                "[^a]+",
                ".",
                "\\p{L}+",
                "[a \\x{1F600}]",
                "[a \\x{D83D}]+",
                "[a \\x{DE00}]"
            })
    void oneClassIsReplacedInOnePass(String regex) {
        Pattern pattern = Pattern.compile(regex);
        assertTrue(pattern.explain().contains("replaceAll:"));
        for (String text : texts()) {
            for (String replacement : List.of("", " ", "я", "\uD83D")) {
                java.util.regex.Matcher theirs =
                        java.util.regex.Pattern.compile(regex).matcher(text);
                Matcher ours = pattern.matcher(text).region(text.length(), text.length());
                assertEquals(theirs.replaceAll(replacement), ours.replaceAll(replacement), text);
                assertEquals(theirs.hitEnd(), ours.hitEnd(), text);
                assertEquals(
                        theirs.appendTail(new StringBuilder()).toString(),
                        ours.appendTail(new StringBuilder()).toString(),
                        text);
                assertEquals(theirs.find(), ours.find(), text);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\\s*", "\\s+?", "(\\s)", "\\s{2,}", "\\s{1,2}", "\\n", "\\s+a"})
    void otherPatternsAreReplacedBySearching(String regex) {
        assertFalse(Pattern.compile(regex).explain().contains("replaceAll:"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ".*\\.(?:png|jpe?g|js)$",
                "(?s).*\\.js\\z",
                "(?d)(.+)[.7]a?b\\Z",
                "[^7]*7{2,}(?!a)$",
                ".*(?:\\.js|é\"|\\n7)$"
            })
    void inputThatEndsAsNoMatchDoesIsRefused(String regex) {
        assertTrue(
                compiled(regex).explain().contains("refuse input that does not end in"),
                compiled(regex).explain());
        assertAgrees(regex);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ".*\\.(?:png|jpe?g|js)",
                "\"(?:[^\"\\\\]|\\\\.)*\"",
                "(?:[ab]+\\.)+[abjs]{1,3}",
                "((?:a? )*)[ab]*$",
                "(?=.*7)(?!.*\\s).{2,}",
                "\\b([ab7]+)\\s+\\1",
                "\\b([ab7]{1,2}?)\\1[ .]"
            })
    void rewrittenLoopsAgree(String regex) {
        assertAgrees(regex);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(x)\\1(?=.*(?:\\w+\\s?)+;)", "(x)(?=.*(?:a|aa)+\\1)"})
    void aLookaheadKeepsAnOrderThatSparesItABlowUp(String regex) {
        Pattern pattern =
                Pattern.builder(regex).tier(Tier.COMPILED).stepLimit(10_000).compile();
        assertTrue(pattern.matcher("xx" + "a".repeat(60) + "-ax;").lookingAt());
    }

    private static void assertAgrees(String regex) {
        Pattern pattern = compiled(regex);
        int matches = 0;
        for (String text : texts()) {
            java.util.regex.Matcher theirs =
                    java.util.regex.Pattern.compile(regex).matcher(text);
            assertEquals(theirs.matches(), pattern.matcher(text).matches(), text);
            List<String> found =
                    theirs.reset().results().map(MatchResult::group).toList();
            assertEquals(
                    found,
                    pattern.matcher(text).results().map(MatchResult::group).toList(),
                    text);
            if (StandardCharsets.UTF_8.newEncoder().canEncode(text)) {
                byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
                assertEquals(
                        found,
                        pattern.utf8Matcher(bytes, 0, bytes.length)
                                .results()
                                .map(MatchResult::group)
                                .toList(),
                        text);
            }
            int end = text.offsetByCodePoints(0, 3 * text.codePointCount(0, text.length()) / 4);
            for (boolean anchoring : List.of(true, false)) {
                assertEquals(
                        theirs.region(0, end).useAnchoringBounds(anchoring).find(),
                        pattern.matcher(text)
                                .region(0, end)
                                .useAnchoringBounds(anchoring)
                                .find(),
                        text);
            }
            matches += found.size();
        }
        assertTrue(matches > 0);
    }

    private static Pattern compiled(String regex) {
        return Pattern.builder(regex).tier(Tier.COMPILED).compile();
    }

    private static List<String> texts() {
        Random random = new Random(1);
        List<String> texts = new ArrayList<>();
        while (texts.size() < 5000) {
            StringBuilder text = new StringBuilder();
            for (int pieces = random.nextInt(10); pieces > 0; pieces--) {
                text.append(PIECES.get(random.nextInt(PIECES.size())));
            }
            texts.add(text.toString());
        }
        return texts;
    }
}
