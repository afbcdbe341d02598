package dev.regop.conformance.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.Pattern;
import dev.regop.Tier;
import dev.regop.conformance.model.Regex;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The program and the facts of every example pattern in perlreguts. */
class PerlregutsTest {
    @Test
    void theRailroadForksAndJoins() {
        assertExplains("foo(?:\\w+|\\d+|\\s+)bar", """
                Program:
                   1: EXACT <foo>(2)
                   2: BRANCH(4)
                   3:   PLUS ANYOF[0-9A-Z_a-z~](8)
                   4: BRANCH(6)
                   5:   PLUS ANYOF[0-9~](8)
                   6: BRANCH(8)
                   7:   PLUS ANYOF[\\t-\\r ~](8)
                   8: EXACT <bar>(9)
                   9: END(0)
                Facts:
                  anchored "foo" at 0
                  floating "bar" at 4..inf
                  stclass ANYOF[f]
                  minlen 7
                  maxlen inf
                """);
    }

    @Test
    void aLiteralIsOneRegop() {
        assertExplains("foo", """
                Program:
                   1: EXACT <foo>(2)
                   2: END(0)
                Facts:
                  anchored "foo" at 0
                  stclass ANYOF[f]
                  minlen 3
                  maxlen 3
                """);
        assertEquals(List.of("reg", "brnc", "piec", "atom"), steps("foo"));
    }

    @Test
    void exactsMergeAcrossAGroup() {
        assertExplains("x(?:foo)y", """
                Program:
                   1: EXACT <xfooy>(2)
                   2: END(0)
                Facts:
                  anchored "xfooy" at 0
                  stclass ANYOF[x]
                  minlen 5
                  maxlen 5
                """);
        assertEquals(2, steps("x(?:foo)y").stream().filter("reg"::equals).count());
    }

    @Test
    void aQuantifierSplitsALiteral() {
        assertExplains("foo+", """
                Program:
                   1: EXACT <fo>(2)
                   2: PLUS EXACT <o>(3)
                   3: END(0)
                Facts:
                  anchored "foo" at 0
                  floating "o" at 2..inf
                  stclass ANYOF[f]
                  minlen 3
                  maxlen inf
                """);
        assertEquals(List.of("reg", "brnc", "piec", "atom", "piec", "atom"), steps("foo+"));
    }

    @Test
    void aClassOfOneMergesAndWordsBecomeATrie() {
        String regex = "x(?:foo*|b[a][rR])(foo|bar)$";
        assertExplains(regex, """
                Program:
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
                  11: SEOL-UNIX(12)
                  12: END(0)
                Facts:
                  anchored "x" at 0
                  stclass ANYOF[x]
                  end anchor SEOL-UNIX
                  minlen 6
                  maxlen inf
                """);
        assertEquals(
                "reg brnc piec atom piec atom reg brnc piec atom piec atom brnc piec atom piec atom clas piec atom clas"
                        + " piec atom reg brnc piec atom brnc piec atom piec atom",
                String.join(" ", steps(regex)));
        assertTrue(compile(regex).inspect().overview().contains("TAIL"), "the program as parsed has its TAILs");
    }

    @Test
    void withoutItsFloatingStringTheInterpreterNeverRuns() {
        assertExplains("(a|b)*z", """
                Program:
                   1: CURLYX{0,INFTY}(6)
                   2:   OPEN1(3)
                   3:   ANYOF[ab](4)
                   4:   CLOSE1(5)
                   5:   WHILEM(0)
                   6: EXACT <z>(7)
                   7: END(0)
                Facts:
                  floating "z" at 0..inf
                  stclass ANYOF[abz]
                  minlen 1
                  maxlen inf
                """);
        String trace = compile("(a|b)*z").inspect().trace("ababababababababababab", 100);
        assertTrue(trace.endsWith("no match\n"), trace);
        assertFalse(trace.contains("try at"), trace);
    }

    @Test
    void oneStringIsAnchoredAndOneFloats() {
        assertExplains("foo(\\w+)bar", """
                Program:
                   1: EXACT <foo>(2)
                   2: OPEN1(3)
                   3: PLUS ANYOF[0-9A-Z_a-z~](4)
                   4: CLOSE1(5)
                   5: EXACT <bar>(6)
                   6: END(0)
                Facts:
                  anchored "foo" at 0
                  floating "bar" at 4..inf
                  stclass ANYOF[f]
                  minlen 7
                  maxlen inf
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\u00DF", "SS"})
    void sharpSMayBeOneCharacterOrTwo(String spelling) {
        assertExplains("(?i)" + spelling, """
                Program:
                   1: BRANCH(4)
                   2:   ANYOF[Ss\u017F](3)
                   3:   ANYOF[Ss\u017F](6)
                   4: BRANCH(6)
                   5:   ANYOF[\u00DF\u1E9E](6)
                   6: END(0)
                Facts:
                  stclass ANYOF[Ss\u00DF\u017F\u1E9E]
                  minlen 1
                  maxlen 2
                """);
        assertFindsBoth(spelling, "\u00DF", "SS");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\u0390", "\u03B9\u0308\u0301"})
    void iotaWithTwoMarksMayBeOneCharacterOrThree(String spelling) {
        assertExplains("(?i)" + spelling, """
                Program:
                   1: BRANCH(4)
                   2:   ANYOF[\\x{345}\u0399\u03B9\u1FBE](3)
                   3:   EXACT <\\x{308}\\x{301}>(6)
                   4: BRANCH(6)
                   5:   ANYOF[\u0390\u1FD3](6)
                   6: END(0)
                Facts:
                  stclass ANYOF[\\x{345}\u0390\u0399\u03B9\u1FBE\u1FD3]
                  minlen 1
                  maxlen 3
                """);
        assertFindsBoth(spelling, "\u0390", "\u03B9\u0308\u0301");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\u03B0", "\u03C5\u0308\u0301"})
    void upsilonWithTwoMarksMayBeOneCharacterOrThree(String spelling) {
        assertExplains("(?i)" + spelling, """
                Program:
                   1: BRANCH(4)
                   2:   ANYOF[\u03A5\u03C5](3)
                   3:   EXACT <\\x{308}\\x{301}>(6)
                   4: BRANCH(6)
                   5:   ANYOF[\u03B0\u1FE3](6)
                   6: END(0)
                Facts:
                  stclass ANYOF[\u03A5\u03B0\u03C5\u1FE3]
                  minlen 1
                  maxlen 3
                """);
        assertFindsBoth(spelling, "\u03B0", "\u03C5\u0308\u0301");
    }

    private static void assertFindsBoth(String spelling, String composed, String folded) {
        for (Tier tier : Tier.values()) {
            Pattern pattern = Regex.perl("(?i)" + spelling).compile(tier);
            assertTrue(
                    pattern.matcher(composed).find() && pattern.matcher(folded).find(), tier::toString);
        }
    }

    /** A tilde stands for the members of a class beyond ASCII, which depend on the JDK's version of Unicode. */
    private static void assertExplains(String regex, String expected) {
        String explained = compile(regex).explain();
        assertLinesMatch(
                expected.lines().map(line -> Pattern.quote(line).replace("~", "\\E.+\\Q")),
                explained.substring(0, explained.indexOf("Plan:")).lines());
    }

    private static List<String> steps(String regex) {
        return compile(regex)
                .inspect()
                .parse()
                .lines()
                .skip(1)
                .map(line -> line.substring(line.lastIndexOf(' ') + 1))
                .toList();
    }

    private static Pattern compile(String regex) {
        return Regex.perl(regex).compile(Tier.INTERPRETED);
    }
}
