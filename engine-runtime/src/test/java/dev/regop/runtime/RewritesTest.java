package dev.regop.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.regop.ir.Mode;
import dev.regop.ir.Technique;
import dev.regop.ir.rewrite.IdleLoops;
import dev.regop.ir.rewrite.Rewrites;
import dev.regop.ir.study.Study;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Tree;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each rewrite on top of the peephole alone: what it makes of a pattern, and the patterns that it must leave. */
class RewritesTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " to ", textBlock = """
            [a]                 to a
            a(?:bc)d            to abcd
            a[b]c+              to abc+
            ab|(?:cd|ef)        to ab|cd|ef
            a|b|cd              to [ab]|cd
            a|cd|b              to a|cd|b
            x{1}y{0}            to x
            (?>ab)c             to abc
            (?>a|ab)c           to (?>a|ab)c
            (?:a|ab){1}+c       to (?>a|ab)c
            a(b)c               to a(b)c
            \\x{D83D}\\x{DE00}  to [\\x{D83D}][\\x{DE00}]
            """)
    void thePeepholeTidies(String before, String after) {
        assertEquals(after, rewritten(before, Technique.PEEPHOLE));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " to ", textBlock = """
            in|int|if           to <in|int|if>
            a|b|cd|ef           to <a|b|cd|ef>
            ab||cd              to <ab||cd>
            ab|(?:cd|ef)        to <ab|cd|ef>
            x(ab|cd)y           to x(<ab|cd>)y
            """)
    void wordsBecomeATrieInTheirOrder(String before, String after) {
        assertEquals(after, rewritten(before, Technique.TRIE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ab|cd|e+", "ab|(cd)|ef", "ab|cd|[^x]", "ab|cd|\\x{D800}", "ab|", "\\w|ab|\\w|cd|\\w"})
    void otherChoicesMakeNoTrie(String regex) {
        assertLeft(regex, Technique.TRIE);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " to ", textBlock = """
            a*a*                to a*
            \\d\\d*\\d          to [0-9]{2,}
            a{1,2}a{3,4}        to a{4,6}
            a+?a*?              to a+?
            a{2}a*+             to a{2,}+
            (?:a+)*             to a*
            (?:a+)+             to a+
            a{0,2000000000}a{0,2000000000} to a*
            """)
    void loopsOverOneSetFuse(String before, String after) {
        assertEquals(after, rewritten(before, Technique.LOOP_COALESCING));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a++a++", "a++a", "a*a*?", "a*?a*", "a*(a*)", "(a+)*", "a*[ab]*", "(?:a{2,})*", "(?:a+?)*"})
    void otherLoopsStayApart(String regex) {
        assertLeft(regex, Technique.LOOP_COALESCING);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " to ", textBlock = """
            get|put|gone        to g(?:et|one)|put
            abc|abd             to ab[cd]
            in|int              to in(?:|t)
            int|in              to in(?:t|)
            \\dx+|\\dy+         to [0-9](?:x+|y+)
            \\bx+|\\by+         to \\b(?:x+|y+)
            """)
    void commonStartsAreHoisted(String before, String after) {
        assertEquals(after, rewritten(before, Technique.PREFIX_FACTORING));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"a?a|a?b", "ab|[ax]c|ad", "ab|x*|ad", "(a)b|(a)c", "\\bx+|\\By+", "\uD83D\uDE00x|\uD83D\uDE01y"})
    void nothingIsHoistedThatWouldChangeTheOrderOrSplitAPair(String regex) {
        assertLeft(regex, Technique.PREFIX_FACTORING);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " to ", textBlock = """
            (?:ab){2}           to abab
            (?:ab){2,3}         to abab(?:ab)?
            (?:ab){0,2}?        to (?:ab(?:ab)??)??
            """)
    void shortCountedLoopsAreWrittenOut(String before, String after) {
        assertEquals(after, rewritten(before, Technique.UNROLLING));
    }

    @ParameterizedTest
    @ValueSource(strings = {"(ab){2}", "(?:a?b?){2}", "(?:ab){2,3}+", "(?:ab){9}", "(?:ab){2,}", "a{3}"})
    void otherLoopsKeepTheirCounter(String regex) {
        assertLeft(regex, Technique.UNROLLING);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " to ", textBlock = """
            \\d+:               to [0-9]++:
            a*?b                to a*+b
            a*b?c               to a*+b?+c
            [a-z]+\\b           to [a-z]++\\b
            a+$                 to a++<SEOL>
            a+(?!a)             to a++(?!a)
            xa*                 to xa*+
            (?:ab)*c            to (?:ab)*+c
            (?:ab|cd)e          to (?>ab|cd)e
            x(?:a|ab)           to x(?>a|ab)
            (?=a*)a             to (?=a*+)a
            a*b?a               to a*b?+a
            (?:ab*)+b           to (?:ab*)+b
            """)
    void uselessBacktrackPointsGo(String before, String after) {
        assertEquals(after, rewritten(before, Technique.AUTO_ATOMIC));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\w+\\d",
                "\\w+\\B",
                "\\w*\\b",
                "[a-]+\\b",
                "\\s+$",
                "xa*?",
                "a+(?<!aa)",
                "a+(?=a)",
                "(a+)\\1",
                "(?:a|ab)c",
                "(?:a+){2}b",
                "(?<=a{1,3})b",
                "(?<=a|ab)c"
            })
    void usefulBacktrackPointsStay(String regex) {
        assertLeft(regex, Technique.AUTO_ATOMIC);
    }

    @Test
    void theLastChoiceStaysOpenWhenTheWholeRegionMustMatch() {
        Tree tree = Trees.parse("a|ab");
        Node root = Study.of(tree, tree.root(), Mode.MATCHES).root();
        assertEquals("(?:a|ab)<EOR>", Trees.spell(rewritten(root, Technique.AUTO_ATOMIC)));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " to ", textBlock = """
            (?=[ab]*b)          to (?=[ab]*?b)
            (?![ab]{2,5}bc)     to (?![ab]{2,5}?bc)
            """)
    void aLookaheadStopsAtTheFirstPlaceThatWillDo(String before, String after) {
        assertEquals(after, rewritten(before, Technique.LAZY_LOOKAHEADS));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(?=[ab]*(b))",
                "(?=[ab]*+b)",
                "(?=[ab]*b?)",
                "(?=[ab]*bc+)",
                "(?=[ab]*b(?=c))",
                "(?<=[ab]{0,3}b)",
                "(?>[ab]*b)"
            })
    void aRunWhoseGreedCanShowOrSaveWorkStaysGreedy(String regex) {
        assertLeft(regex, Technique.LAZY_LOOKAHEADS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(?:a-)+%sa+\\z", "(?:a-)*%sa+$", "((?:-a)+%s)a(?=-)a*\\z"})
    void aLoopThatTheRestCannotCrossGivesNothingBack(String regex) {
        assertEquals(
                rewritten(String.format(regex, "+"), Technique.PEEPHOLE),
                rewritten(String.format(regex, ""), Technique.LAST_LOOPS));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(?:a-)+a",
                "(?:a-)+a[a-]*\\z",
                "(?:a-?+)+a\\z",
                "(?:a\\n)+a$",
                "(?m)(?:a-)+a$",
                "(a-)+\\1\\z",
                "(?:-a+)+a\\z",
                "(?:a-)+?a\\z"
            })
    void aLoopThatTheRestCouldCrossStays(String regex) {
        assertLeft(regex, Technique.LAST_LOOPS);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " to ", textBlock = """
            (?:[ab]|cd)*+       to (?>[ab]++|cd)*+
            (?:cd|[ab])++       to (?>cd|[ab]++)++
            """)
    void aPossessiveLoopTakesARunAtOnce(String before, String after) {
        assertEquals(after, rewritten(before, Technique.INNER_RUNS));
    }

    @ParameterizedTest
    @ValueSource(strings = {"(?:[ab]|cd)*", "(?:bc|[ab])*+", "(?:[ab]|cd){2,}+", "(?:[ab]|cd){0,20}+", "([ab]|cd)*+"})
    void iterationsThatCanBeToldApartStay(String regex) {
        assertLeft(regex, Technique.INNER_RUNS);
    }

    @Test
    void aPassThatIsSwitchedOffChangesNothing() {
        Node root = Trees.parse("[a](?:bc){2}d*d*(?:ef|eg)").root();
        Set<Technique> all = EnumSet.allOf(Technique.class);
        assertEquals(root, Rewrites.deep(Rewrites.cheap(root, all), all, new ArrayList<>()));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " by ", textBlock = """
            (?:get|go)x?+       by [PREFIX_FACTORING, AUTO_ATOMIC]
            (?:ab){2}(?:cd){2}  by [UNROLLING]
            (?=.*a)             by [LAZY_LOOKAHEADS]
            a+b+c               by [AUTO_ATOMIC]
            (?:a\\.)+[ab]$       by [LAST_LOOPS]
            (?:[ab]|cd?+)*+     by [AUTO_ATOMIC, INNER_RUNS]
            """)
    void thePassesThatChangedTheTreeAreNamed(String regex, String names) {
        List<Technique> applied = new ArrayList<>();
        Rewrites.deep(Trees.tidy(regex), Set.of(), applied);
        assertEquals(names, applied.toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"abc", "(a+)a$", "(?:.b|a.)c", "(?>a*.)(?!b)c*+", "(?<=a)(?:ab)*?."})
    void aTreeThatNoPassChangesIsNotCopied(String regex) {
        Node root = Trees.tidy(regex);
        List<Technique> applied = new ArrayList<>();
        assertSame(root, Rewrites.deep(root, Set.of(), applied));
        assertEquals(List.of(), applied);
    }

    @Test
    void aLazyLoopAtTheEndStopsAtItsMinimum() {
        assertEquals("a(?:)|b(?:)(?:)", withoutIdleLoops("ax*?|by*?z??"));
        assertEquals("ax*?b", withoutIdleLoops("ax*?b"));
        assertEquals("ax*", withoutIdleLoops("ax*"));
    }

    private static String withoutIdleLoops(String regex) {
        return Trees.spell(IdleLoops.apply(Trees.parse(regex).root()));
    }

    private static void assertLeft(String regex, Technique technique) {
        assertEquals(rewritten(regex, Technique.PEEPHOLE), rewritten(regex, technique));
    }

    private static String rewritten(String regex, Technique technique) {
        return Trees.spell(rewritten(Trees.parse(regex).root(), technique));
    }

    private static Node rewritten(Node root, Technique technique) {
        Set<Technique> others = EnumSet.complementOf(EnumSet.of(Technique.PEEPHOLE, technique));
        return Rewrites.deep(Rewrites.cheap(root, others), others, new ArrayList<>());
    }
}
