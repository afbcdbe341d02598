package dev.regop.parser;

import static dev.regop.parser.Parsing.spell;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.ir.Limits;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Rules;
import dev.regop.ir.tree.Span;
import dev.regop.ir.tree.Tree;
import dev.regop.parser.descent.Flags;
import dev.regop.parser.posix.PosixFlags;
import dev.regop.parser.posix.Refusal;
import dev.regop.parser.posix.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.PatternSyntaxException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PosixSyntaxTest {
    private static Tree tree(Spelling spelling, String pattern, int flags) {
        return spelling == Spelling.BASIC
                ? PosixSyntax.parseBasic(pattern, flags, Rules.POSIX, null)
                : PosixSyntax.parseExtended(pattern, flags, Rules.POSIX, null);
    }

    private static Tree extended(String pattern, int flags) {
        return tree(Spelling.EXTENDED, pattern, flags);
    }

    private static CodePointSet set(String pattern, int flags) {
        return ((Node.AnyOf) extended(pattern, flags).root()).set();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            BASIC;    p\\(q\\|r\\)\\+;    seq(<p> greedy1..(group1(or(<q> <r>))))
            EXTENDED; p(q|r)+;          seq(<p> greedy1..(group1(or(<q> <r>))))
            BASIC;    p(q|r)+?{2};      <p(q|r)+?{2}>
            EXTENDED; \\(q\\|r\\)\\+\\{;   <(q|r)+{>
            BASIC;    p\\{2,7\\}q\\{3\\};   seq(greedy2..7(<p>) greedy3..3(<q>))
            EXTENDED; p{,7}q{3,}r{,};   seq(greedy0..7(<p>) greedy3..(<q>) greedy0..(<r>))
            EXTENDED; p{32767};         greedy32767..32767(<p>)
            EXTENDED; p+?{2};           greedy2..2(greedy0..1(greedy1..(<p>)))
            BASIC;    p*\\?;             greedy0..1(greedy0..(<p>))
            EXTENDED; p)};              <p)}>
            EXTENDED; (|p)();           seq(group1(or(seq() <p>)) group2(seq()))
            EXTENDED; \\d\\n\\0\\.;         <dn0.>
            EXTENDED; (p)\\10;           seq(group1(<p>) ref1:NONE <0>)
            EXTENDED; ((p)|q)\\2;        seq(group1(or(group2(<p>) <q>)) ref2:NONE)
            EXTENDED; p^$q;             seq(<p> TEXT_START TEXT_END <q>)
            BASIC;    p^$q;             <p^$q>
            BASIC;    ^^$$;             seq(TEXT_START <^$> TEXT_END)
            BASIC;    \\(^p$\\|^q$\\);     group1(or(seq(TEXT_START <p> TEXT_END) seq(TEXT_START <q> TEXT_END)))
            BASIC;    \\(\\)^;            seq(group1(seq()) <^>)
            BASIC;    ^*\\(*\\|\\+\\);      seq(TEXT_START <*> group1(or(<*> <+>)))
            BASIC;    ^**;              seq(TEXT_START greedy0..(<*>))
            BASIC;    \\`*;              seq(TEXT_START <*>)
            """)
    void readsEachTokenInItsContext(Spelling spelling, String pattern, String expected) {
        assertEquals(expected, spell(tree(spelling, pattern, 0).root()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            EXTENDED; pq\\;           REG_EESCAPE;  2; ends in a backslash
            EXTENDED; p(q(r);        REG_EPAREN;   1; ( is not closed
            BASIC;    pq\\);          REG_EPAREN;   2; \\) closes no group
            EXTENDED; 😀(+q);        REG_BADRPT;   2; + has nothing to repeat
            EXTENDED; p\\>?;          REG_BADRPT;   3; ? has nothing to repeat
            BASIC;    p\\|\\{2\\};      REG_BADRPT;   3; \\{ has nothing to repeat
            BASIC;    p\\?*;          REG_BADRPT;   3; cannot follow another quantifier
            BASIC;    p\\{2};         REG_EBRACE;   1; \\{ is not closed
            EXTENDED; p{2,;          REG_EBRACE;   1; { is not closed
            EXTENDED; p{};           REG_BADBR;    1; no count
            EXTENDED; p{q};          REG_BADBR;    1; one count, or two
            EXTENDED; p{5,4};        REG_BADBR;    1; minimum is above
            EXTENDED; p{4294967297}; REG_ESIZE;    1; above 32767
            EXTENDED; (p)\\3;         REG_ESUBREG;  3; does not come before it
            EXTENDED; ((p)|\\2);      REG_ESUBREG;  5; in another branch
            EXTENDED; (p(q)\\1);      REG_ESUBREG;  5; still open
            EXTENDED; p[^];          REG_EBRACK;   1; [ is not closed
            EXTENDED; [p[=q];        REG_EBRACK;   2; [= is not closed by =]
            EXTENDED; [p[:vowel:]];  REG_ECTYPE;   2; 'vowel'
            EXTENDED; [[.ch.]];      REG_ECOLLATE; 1; 'ch'
            EXTENDED; [[==]];        REG_ECOLLATE; 1; one character
            EXTENDED; [pr-q];        REG_ERANGE;   2; 'r-q' is backwards
            EXTENDED; [p-q-r];       REG_ERANGE;   4; cannot start
            EXTENDED; [p-[:lower:]]; REG_ERANGE;   1; cannot end
            """)
    void refusesWithACodeAPlaceAndAReason(
            Spelling spelling, String pattern, Refusal.Code code, int index, String reason) {
        Refusal refusal = assertThrows(Refusal.class, () -> tree(spelling, pattern, 0));
        assertEquals(code, refusal.code());
        assertEquals(index, refusal.getIndex());
        assertTrue(refusal.getDescription().contains(reason), refusal.getDescription());
        assertEquals(
                new PatternSyntaxException(refusal.getDescription(), pattern, index).toString(), refusal.toString());
    }

    @Test
    void theErrorInALongPatternShowsAnExcerptAndNoInnerClass() {
        Refusal refusal = assertThrows(Refusal.class, () -> extended("p".repeat(2000) + "[q", 0));
        assertEquals(
                List.of(
                        "java.util.regex.PatternSyntaxException: [ is not closed near index 2000",
                        "..." + "p".repeat(60) + "[q"),
                refusal.toString().lines().toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            []p];             ]p
            [p-];             p-
            [--/];            -./
            [+--];            +,-
            [\\w];             \\w
            [p^[];            p^[
            [[.].][=q=]];     ]q
            [[.p.]-[.r.]];    pqr
            [[...]];          .
            [[:digit:]-];     0123456789-
            [😀-😂];          😀😁😂
            """)
    void readsBracketExpressions(String pattern, String members) {
        assertEquals(CodePointSet.of(members), set(pattern, 0));
    }

    @Test
    void foldsCaseBeforeNegating() {
        assertEquals(CodePointSet.of("pqPQé").complement(), set("[^p-qé]", Flags.CASE_INSENSITIVE));
        assertEquals(CodePointSet.of("éÉ"), set("[[=é=]]", Flags.CASE_INSENSITIVE | Flags.UNICODE_CASE));
        assertEquals(set("[[:alpha:]]", 0), set("[[:lower:]]", Flags.CASE_INSENSITIVE));
    }

    @ParameterizedTest
    @CsvSource({
        "[[:alpha:]], é٣, 1_",
        "[[:alnum:]], é٣, _",
        "[[:upper:]], ÉЖ, é",
        "[[:lower:]], éж, É",
        "[[:punct:]], €«, é",
        "[[:graph:]], é€, '\u2003'",
        "[[:print:]], 'é\u2003', '\u2028'",
        "[[:cntrl:]], '\u0085\u2028', é",
        "[[:blank:]], '\u2003', '\u00A0\u2028'",
        "\\s, '\u2003\u2028', '\u00A0'",
        "\\w, é٣, €"
    })
    void classesReachBeyondAsciiOnlyInAUtf8Locale(String pattern, String members, String others) {
        CodePointSet unicode = set(pattern, Flags.UNICODE_CHARACTER_CLASS);
        assertTrue(unicode.containsAll(CodePointSet.of(members)));
        assertFalse(unicode.intersects(CodePointSet.of(others)));
        assertEquals(set(pattern, 0), unicode.intersection(CodePointSet.range(0, 127)));
    }

    @Test
    void multilineKeepsNewlinesOutOfDotsAndNegatedBrackets() {
        assertEquals(CodePointSet.ALL, set(".", 0));
        assertEquals(CodePointSet.of('\n').complement(), set(".", Flags.MULTILINE));
        assertEquals(CodePointSet.of("p\n").complement(), set("[^p]", Flags.MULTILINE));
        assertTrue(set("\\W", Flags.MULTILINE).contains('\n'));
    }

    @Test
    void lowersAnchorsByTheFlags() {
        int neither = PosixFlags.NOT_BOL | PosixFlags.NOT_EOL;
        assertEquals(
                "seq(POSIX_LINE_START UNIX_LINE_END)",
                spell(extended("^$", Flags.MULTILINE).root()));
        assertEquals(
                "seq(AFTER_NEWLINE BEFORE_NEWLINE TEXT_START TEXT_END)",
                spell(extended("^$\\`\\'", Flags.MULTILINE | neither).root()));
        assertEquals(CodePointSet.EMPTY, set("^", neither));
    }

    @Test
    void refusesOtherFlagsByName() {
        Map.of(
                        "UNIX_LINES", Flags.UNIX_LINES,
                        "COMMENTS", Flags.COMMENTS,
                        "LITERAL", Flags.LITERAL,
                        "DOTALL", Flags.DOTALL,
                        "CANON_EQ", Flags.CANON_EQ)
                .forEach((name, flag) ->
                        assertTrue(assertThrows(IllegalArgumentException.class, () -> extended("p", flag))
                                .getMessage()
                                .startsWith("The flag " + name)));
    }

    @Test
    void aStackedRepeatSpansAllThatItRepeats() {
        Node.Repeat outer =
                (Node.Repeat) extended("p(q)+{2}", 0).root().children().get(1);
        assertEquals(new Span(1, 8), outer.span());
        assertEquals(new Span(1, 5), outer.body().span());
    }

    @Test
    void stackedQuantifiersCountAsNesting() {
        assertEquals(6, extended("((p???)q**)***", 0).nesting());
        assertEquals(
                Limits.NESTING, extended("p*" + "?".repeat(Limits.NESTING), 0).nesting());
        assertTooBig("p" + "?".repeat(1_000_000), "NESTING");
        assertTooBig("(".repeat(100) + "p" + ")****".repeat(100), "NESTING");
        assertTooBig("(".repeat(1_000_000), "NESTING");
    }

    @Test
    void refusesAPatternThatIsTooLong() {
        assertTooBig("p".repeat(Limits.PATTERN_LENGTH + 1), "PATTERN_LENGTH");
    }

    private static void assertTooBig(String pattern, String limit) {
        Refusal refusal = assertThrows(Refusal.class, () -> extended(pattern, 0));
        assertEquals(Refusal.Code.REG_ESIZE, refusal.code());
        assertTrue(refusal.getMessage().contains(limit), refusal.getMessage());
        assertTrue(refusal.getMessage().length() < 2000);
    }

    @ParameterizedTest
    @EnumSource(Spelling.class)
    void anyTextIsReadWholeOrRefusedInPlace(Spelling spelling) {
        String alphabet = "\\\\\\(){}[[]]|*+?^$.:=-,12pw<\uD83D\uDE00";
        Random random = new Random(1);
        for (int round = 0; round < 30_000; round++) {
            StringBuilder text = new StringBuilder("p");
            random.ints(random.nextInt(10), 0, alphabet.length()).forEach(i -> text.append(alphabet.charAt(i)));
            String pattern = text.toString();
            try {
                assertEquals(
                        pattern.length(),
                        tree(spelling, pattern, 0).root().span().end(),
                        pattern);
            } catch (Refusal refusal) {
                assertTrue(refusal.getIndex() < pattern.codePointCount(0, pattern.length()), pattern);
            }
        }
    }
}
