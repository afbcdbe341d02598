package dev.regop.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.regop.ir.Mode;
import dev.regop.ir.program.Program;
import dev.regop.ir.program.Program.Form;
import dev.regop.ir.study.Study;
import dev.regop.ir.tree.Span;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The linear program: its listing, and its map back to the pattern. */
class ProgramTest {
    @Test
    void nextPointersSkipTheEndOfABranch() {
        assertListing("x(?:foo*|b[a][rR])(foo|bar)$", Form.THREADED, """
                 1: EXACT <x>(2)
                 2: BRANCH(5)
                 3:   EXACT <fo>(4)
                 4:   STAR EXACT <o>(8)
                 5: BRANCH(8)
                 6:   EXACT <ba>(7)
                 7:   ANYOF[Rr](8)
                 8: OPEN1(9)
                 9: TRIE-EXACT <foo> <bar>(10)
                10: CLOSE1(11)
                11: SEOL(12)
                12: END(0)
                """);
    }

    @Test
    void thePlainFormKeepsTheTail() {
        assertListing("a+|", Form.PLAIN, """
                1: BRANCH(3)
                2:   PLUS EXACT <a>(5)
                3: BRANCH(5)
                4:   NOTHING(5)
                5: TAIL(6)
                6: END(0)
                """);
    }

    @Test
    void loopsAndScopesHoldTheirOperands() {
        assertListing("(ab){2,}?(?<!c{1,2})(?>d*)\\1\\B", Form.THREADED, """
                 1: CURLYX{2,INFTY} lazy(6)
                 2:   OPEN1(3)
                 3:   EXACT <ab>(4)
                 4:   CLOSE1(5)
                 5:   WHILEM(0)
                 6: UNLESSM[-1..2](9)
                 7:   CURLY{1,2} EXACT <c>(8)
                 8:   SUCCEED(0)
                 9: SUSPEND(12)
                10:   STAR EXACT <d>(11)
                11:   SUCCEED(0)
                12: REF1(13)
                13: NBOUND ASCII(14)
                14: END(0)
                """);
    }

    @Test
    void aMemoStandsOnlyWherePathsHaveMetAndPartAgain() {
        assertListing("a?b(?:ce)*d", Form.MEMOISING, """
                1: CURLY{0,1} EXACT <a>(2)
                2: EXACT <b>(3)
                3: MEMO(4)
                4: CURLYX{0,INFTY}(8)
                5:   EXACT <ce>(6)
                6:   MEMO(7)
                7:   WHILEM(0)
                8: EXACT <d>(9)
                9: END(0)
                """);
    }

    @Test
    void eachRegopKnowsItsPatternText() {
        String regex = "a[b]\\d+?(cd|ef)\\1$";
        assertEquals(List.of("a[b]", "\\d+?", "(cd|ef)", "cd|ef", "(cd|ef)", "\\1", "$", regex), sources(regex));
    }

    @Test
    void offsetsAreThoseOfTheTextAsWritten() {
        assertEquals(List.of("\\d", "*+", "\\w"), sources("\\d\\Q*+\\E\\w").subList(0, 3));
        assertEquals(List.of("\\d", "\\w+"), sources("(?x) \\d # digit\n\\w+").subList(0, 2));
    }

    private static List<String> sources(String regex) {
        Program program = program(regex, Form.THREADED);
        return IntStream.range(1, program.size())
                .mapToObj(index -> {
                    Span span = program.at(index).node.span();
                    return regex.substring(span.start(), span.end());
                })
                .toList();
    }

    private static void assertListing(String regex, Form form, String listing) {
        assertEquals(
                listing.strip(),
                program(regex, form).toString().stripTrailing().stripIndent().strip());
    }

    private static Program program(String regex, Form form) {
        return Program.of(Study.of(Trees.parse(regex), Trees.tidy(regex), Mode.FIND), form);
    }
}
