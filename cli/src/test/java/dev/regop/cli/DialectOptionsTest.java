package dev.regop.cli;

import static dev.regop.cli.Run.regop;
import static dev.regop.cli.Run.success;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DialectOptionsTest {
    /** What GNU grep 3.8 prints with {@code -o} in the locale C.UTF-8. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            -G;  p\\|pq;          pq;        pq
            -G;  (p+);           pp (p+);   (p+)
            -G;  p\\{2\\}*q;       pppppq;    ppppq
            -G;  [p**]\\+;        +?p*;      p*
            -G;  ^**p;           **p;       **p
            -E;  p|pq;           pq;        pq
            -E;  \\<é\\w+;         céé été;   été
            -Ei; [[:alpha:]]É;   1é çé;     çé
            -E;  if \\(p\\) {$;    if (p) {;  if (p) {
            -E;  p{q}{2};        p{q}};     p{q}}
            -E;  [][:digit:]{]+; \\]1{;      ]1{
            """)
    void readsAPatternAsGnuGrepDoes(String option, String pattern, String line, String expected) {
        assertEquals(success(expected + "\n"), regop(line, "grep", "-o", option, pattern));
    }

    @Test
    void eachLineOfThePatternHasItsOwnGroups() {
        assertEquals(success("pp\nrr\n"), regop("pp\nqp\nrr\n", "grep", "-E", "(p)\\1\n([qr])\\1"));
        assertEquals(success("p\nq\n"), regop("p\nq\nqp\n", "grep", "-G", "^p$\n^q$"));
        assertEquals(2, regop("", "grep", "-E", "(p\nq)").code());
        assertEquals(success("qq\n"), regop("qq\nqp", "grep", "-E", "(p)".repeat(9) + "\n(q)\\1"));
    }

    @Test
    void catchesAClassWithoutItsOuterBrackets() {
        Run run = regop("s", "grep", "-G", "[:space:]");
        assertEquals(2, run.code());
        assertTrue(run.err().contains("[[:space:]]"), run.err());
    }

    @Test
    void aNamedSyntaxHasNoneOfGrepsAdditions() {
        assertEquals(
                new Run(2, "", "regop: { is not closed\n  p{\n   ^\n"),
                regop("p{", "grep", "--syntax", "gnu-extended", "p{"));
    }

    @ParameterizedTest
    @CsvSource({"java, p", "posix-extended, pq", "GNU_EXTENDED, pq", "posix-basic, p|pq"})
    void takesASyntaxByName(String name, String first) {
        Run run = regop("pq p|pq", "grep", "-o", "--syntax", name, "p|pq");
        assertEquals(first, run.out().lines().findFirst().orElseThrow());
    }

    @Test
    void refusesAnUnknownSyntaxAndTwoDifferentOnes() {
        assertTrue(regop("", "grep", "--syntax", "awk", "p").err().contains("'awk' is none of java, "));
        assertEquals(
                new Run(2, "", "regop: the options ask for more than one syntax\n"), regop("", "grep", "-GE", "p"));
        assertEquals(success("p\n"), regop("p", "grep", "-E", "--syntax=gnu-extended", "p"));
    }

    @Test
    void takesPerlSyntax() {
        assertEquals(success("Éé\n"), regop("pÉé", "grep", "-Pio", "(?'a_letter'é)\\g{-1}"));
    }

    @Test
    void explainsAnyDialect() {
        assertTrue(regop("", "explain", "-G", "\\(pq\\)\\{3\\}").out().contains("minlen 6"));
    }

    @Test
    void benchLeavesTheJdkOutOfOtherDialects() {
        assertLinesMatch(
                Stream.of(
                        "Both agree on every match and group in 1 line.",
                        "",
                        "engine .+",
                        "interpreter +1 +[\\d,.]+ +1.0x",
                        "generated code +1 .+"),
                regop("pq\n", "bench", "-E", "p|q|pq", "-").out().lines());
    }
}
