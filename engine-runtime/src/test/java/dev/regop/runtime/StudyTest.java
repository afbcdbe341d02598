package dev.regop.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.regop.ir.study.Ending;
import dev.regop.ir.study.Facts;
import dev.regop.ir.study.Length;
import dev.regop.ir.study.Needle;
import dev.regop.ir.study.Outline;
import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.Encoding;
import dev.regop.ir.tree.Node;
import dev.regop.parser.PerlSyntax;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The facts about a tree. In the tables, a dash stands for "nothing is known". */
class StudyTest {
    @Test
    void theFactsAreInPerlsWords() {
        assertEquals(
                List.of(
                        "anchored \"foo\" at 0",
                        "floating \"bar\" at 4..inf",
                        "stclass ANYOF[f]",
                        "minlen 7",
                        "maxlen inf"),
                facts("foo(\\w+)bar").describe());
        assertEquals(
                List.of("anchored \"x\" at 0", "stclass ANYOF[x]", "end anchor SEOL", "minlen 6", "maxlen inf"),
                facts("x(?:foo*|b[a][rR])(foo|bar)$").describe());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            abc                        ; 3
            a|bcd|                     ; 0..3
            (?:ab){2,5}                ; 4..10
            a+                         ; 1..inf
            (?=abc)a(?<=a)\\b$         ; 1
            .                          ; 1..2
            \\x{1F600}{2}              ; 4
            (ab)\\1                    ; 2..inf
            (?:a{70000}){1,70000}      ; 70000..inf
            (?:a{70000}){70000}b       ; 2147483647..inf
            """)
    void lengthsAreInUnitsAndSaturate(String regex, String length) {
        assertEquals(length, facts(regex).length().toString());
        assertEquals(length, Length.of(Trees.parse(regex).root()).toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            foo+               ; "foo" at 0      ; "o" at 2..inf
            \\d{1,3}px         ; -               ; "px" at 1..3
            a\\dbcd\\def       ; "bcd" at 2      ; -
            a(b)(?>c)d         ; "abcd" at 0     ; -
            a\\b(?=x)b         ; "ab" at 0       ; -
            a(b){2,3}c         ; "abb" at 0      ; "bbc" at 1..2
            (?:ab\\d)+c        ; "ab" at 0       ; "c" at 3..inf
            .ab                ; "ab" at 1 in code points ; -
            .{65}ab            ; -               ; "ab" at 65..130
            (?:\\dab)+c         ; "ab" at 1       ; "abc" at 1..inf
            (?:abc)?d          ; -               ; "d" at 0..3
            (a|b)*z            ; -               ; "z" at 0..inf
            (a)\\1bc           ; "a" at 0        ; "bc" at 1..inf
            ab|cd              ; -               ; -
            (?!abc)\\d         ; -               ; -
            (?i)abc            ; -               ; -
            """)
    void requiredStringsLieOnEveryPath(String regex, String anchored, String floating) {
        assertEquals(anchored, Objects.toString(facts(regex).anchored(), "-"));
        assertEquals(floating, Objects.toString(facts(regex).floating(), "-"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a?b*c              ; [a-c]
            foo|bar|\\d        ; [0-9bf]
            (?i)k              ; [Kk]
            \\b(?<=x)(?!y)z    ; [z]
            \\x{1F600}         ; [\\x{1F600}]
            a*                 ; -
            ab|cd|             ; -
            (?s).a             ; -
            (?=(a))\\1b        ; -
            """)
    void theStartClassHoldsEveryFirstCodePoint(String regex, String startClass) {
        assertEquals(startClass, Objects.toString(facts(regex).startClass(), "-"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', nullValues = "-", textBlock = """
            ^a$                ; TEXT_START      ; LAST_LINE_END
            (?m)^a$            ; LINE_START      ; LINE_END
            \\b(\\Ga)+\\z\\b   ; LAST_MATCH_END  ; TEXT_END
            ^a$|^b$            ; TEXT_START      ; LAST_LINE_END
            ^a|b$              ; -               ; -
            (?:^a$)?           ; -               ; -
            a?^b$c?            ; -               ; -
            (?!^)a(?!$)        ; -               ; -
            """)
    void anchorsCountOnlyIfEveryMatchPassesThem(String regex, Anchor start, Anchor end) {
        assertEquals(start, facts(regex).startAnchor());
        assertEquals(end, facts(regex).endAnchor());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            .*x                ; anchor MBOL implicit
            (?s)(.*)x          ; anchor SBOL implicit
            .{0,9}x            ; ''
            .*x|y              ; ''
            (?>.*?)x           ; ''
            (.*)x\\1           ; ''
            \\w*x              ; ''
            """)
    void aLeadingDotStarIsAnImplicitAnchor(String regex, String line) {
        assertEquals(
                line,
                facts(regex).describe().stream()
                        .filter(fact -> fact.startsWith("anchor "))
                        .collect(Collectors.joining()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            abcd|abce                        ; "abc" at 0   ; -               ; 4
            x(?:a\\d+yz|[bc]yz)!              ; "x" at 0     ; "yz!" at 2..inf ; 5..inf
            a(b|bb)c                         ; "ab" at 0    ; "bc" at 1..2    ; 3..4
            (?:😀|😁)x|😂                    ; -            ; -               ; 2..3
            (?1)-(ab)                        ; "ab-ab" at 0 ; -               ; 5
            (?(DEFINE)(?<n>abc))(?&n){2}     ; "abcabc" at 0; -               ; 6
            (a(?1)?b)                        ; "a" at 0     ; "b" at 1..inf   ; 2..inf
            (a)?(?(1)xy|xz)                  ; -            ; "x" at 0..1     ; 2..3
            a\\Kb                            ; "ab" at 0    ; -               ; 2
            ab(?:c(*ACCEPT)|cd)ef            ; "abc" at 0   ; -               ; 3..inf
            (?1)z(?(DEFINE)(a(*ACCEPT)b))    ; "a" at 0     ; "z" at 1..inf   ; 2..inf
            (?:a(*ACCEPT))?bc                ; -            ; -               ; 0..inf
            (a(*ACCEPT)){2}                  ; "a" at 0     ; -               ; 1..inf
            (?=a(*ACCEPT))abc                ; "abc" at 0   ; -               ; 3
            """)
    void factsSeeThroughChoicesAndCalls(String regex, String anchored, String floating, String length) {
        Node root = PerlSyntax.parse(regex, 0, null).root();
        Facts facts = Facts.of(root, true, Encoding.UTF_16);
        assertEquals(anchored, Objects.toString(facts.anchored(), "-"));
        assertEquals(floating, Objects.toString(facts.floating(), "-"));
        assertEquals(length, facts.length().toString());
    }

    @Test
    void callsThatDoubleAtEachLevelAreFollowedOnlySoFar() {
        StringBuilder regex = new StringBuilder("(a)");
        for (int group = 1; group < 2000; group++) {
            regex.append("((?" + group + ")(?" + group + "))");
        }
        Facts facts = Facts.of(PerlSyntax.parse(regex.toString(), 0, null).root(), true, Encoding.UTF_16);
        assertEquals(Node.UNBOUNDED, facts.length().max());
        assertEquals(Length.ZERO, facts.anchored().offset());
    }

    @Test
    void aBackReferenceRulesOutTheLeadingRun() {
        assertEquals("a+", Trees.spell(facts("\\b(a+)b").leadingRun()));
        assertNull(facts("(a+)b\\1").leadingRun());
        assertNull(facts("\\b([a-]+)b\\1").leadingRun());
        assertNull(facts("\\b(a*)b\\1").leadingRun());
    }

    @Test
    void aRunThatBeginsAWordIsSkippedWhateverFollows() {
        assertEquals("a+", Trees.spell(facts("\\b(a+)b\\1").leadingRun()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (?i)get            ; "[Gg][Ee][Tt]" at 0, "[Ee][Tt]" at 1, "[Tt]" at 2
            \\d+(?:px|rem)     ; "[0-9]" at 0, "[0-9]px" or one of 1 more at 0..inf, "px" or one of 1 more at 1..inf
            a?bc               ; "ab" or one of 1 more at 0, "bc" at 0..1
            a*                 ; ''
            """)
    void needlesBeginAtEachPieceThatEveryMatchPasses(String regex, String needles) {
        assertEquals(
                needles,
                Needle.allOf(Outline.of(Trees.tidy(regex), Encoding.UTF_16)).stream()
                        .map(Needle::toString)
                        .collect(Collectors.joining(", ")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            \\.(?:css|js)       ; [[s], [js], [.c]]
            a?b                ; [[b]]
            =\\d+               ; [[0-9], [0-9=]]
            x\\d{2}             ; [[0-9], [0-9], [x]]
            x(?:ab)+           ; [[ab], [ab], [abx]]
            a*                 ; []
            """)
    void theEndingReachesAsFarAsTheShortestMatch(String regex, String columns) {
        assertEquals(
                columns,
                Ending.of(Outline.of(Trees.tidy(regex), Encoding.UTF_16)).toString());
    }

    private static Facts facts(String regex) {
        return Facts.of(Trees.tidy(regex), true, Encoding.UTF_16);
    }
}
