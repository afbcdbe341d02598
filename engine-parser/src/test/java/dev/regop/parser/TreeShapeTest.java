package dev.regop.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.regop.ir.text.WordRule;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Span;
import dev.regop.ir.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each construct becomes. */
class TreeShapeTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            `` => seq()
            abc => <abc>
            abc+d => seq(<ab> greedy1..(<c>) <d>)
            a|b| => or(<a> <b> seq())
            (a)(?:b)(?<n>c) => seq(group1(<a>) <b> group2(<c>))
            a??b{2,}+c{0} => seq(lazy0..1(<a>) possessive2..(<b>) greedy0..0(<c>))
            a{2}{3} => seq(greedy2..2(<a>) greedy3..3(seq()))
            (?>a)(?=b)(?!c)(?<=d)(?<!e) => seq(atomic(<a>) ahead(<b>) !ahead(<c>) behind(<d>) !behind(<e>))
            a}] => <a}]>
            """)
    void structure(String pattern, String tree) {
        assertEquals(tree, Parsing.spell(Parsing.root(pattern)));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            \\x41\\x{42}\\u0043\\0104\\N{DIGIT ONE}\\ca\\t\\. => <ABCD1!\\t.>
            \\0400 => < 0>
            \\uD83D\\uDE00 => <\\x{1F600}>
            a\\x{D83D}\\x{DE00} => seq(<a> [\\x{D83D}] [\\x{DE00}])
            \\Qa.b\\E+ => seq(<a.> greedy1..(<b>))
            a\\Q\\E+ => greedy1..(<a>)
            (a)\\1\\Q1 => seq(group1(<a>) ref1:NONE <1>)
            (a)\\11 => seq(group1(<a>) ref1:NONE <1>)
            \\1(a)\\2 => seq(ref1:NONE group1(<a>) !behind(seq()))
            (?<n>a)(?iu)\\k<n> => seq(group1(<a>) ref1:UNICODE)
            \\A\\G\\Z\\z => seq(TEXT_START LAST_MATCH_END LAST_LINE_END TEXT_END)
            """)
    void escapes(String pattern, String tree) {
        assertEquals(tree, Parsing.spell(Parsing.root(pattern)));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            (?i)a12b => seq([Aa] <12> [Bb])
            (?:a(?i)b|c)d => seq(or(seq(<a> [Bb]) [Cc]) <d>)
            (?i:a)(?u)b => seq([Aa] <b>)
            ^$(?m)^$ => seq(TEXT_START LAST_LINE_END LINE_START LINE_END)
            (?d).$(?m)^$ => seq([^\\n] UNIX_LAST_LINE_END UNIX_LINE_START UNIX_LINE_END)
            \\b(?U)\\B => seq(boundary:ASCII !boundary:UNICODE)
            (?x) a b\\ c # d => <ab c>
            (?x)a{1 0} ? => lazy10..10(<a>)
            (?x)\\x 4 1\\Q b\\E => <A b>
            (?c)[a]\\d\\p{Digit} => seq(composed[a] [0-9] composed[0-9])
            """)
    void flagsEndAtTheParser(String pattern, String tree) {
        assertEquals(tree, Parsing.spell(Parsing.root(pattern)));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            \\R? => greedy0..1(atomic(\\R))
            (?:\\R)? => greedy0..1(\\R)
            (a\\R){2} => greedy2..2(atomic(group1(seq(<a> \\R))))
            (?:\\R|x){2} => greedy2..2(or(\\R <x>))
            ()* => greedy0..(seq())
            ((\\b))* => greedy0..(group2(boundary:ASCII))
            ()+ => greedy1..(group1(seq()))
            ()? => greedy0..1(group1(seq()))
            ()*+ => possessive0..(group1(seq()))
            (|)* => greedy0..(group1(or(seq() seq())))
            (?=(a))*? => lazy0..(seq(ahead(group1(<a>)) !behind(seq())))
            """)
    void loopOddities(String pattern, String tree) {
        assertEquals(tree, Parsing.spell(Parsing.root(pattern)));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            é+ => greedy1..(or(<é> <e\\x{301}>))
            ệ => or(<ệ> <e\\x{323}\\x{302}> <ẹ\\x{302}> <e\\x{302}\\x{323}> <ê\\x{323}>)
            \\u00e9 => <é>
            [e\u0301] => composed[é]
            """)
    void canonicalEquivalence(String pattern, String tree) {
        assertEquals(tree, Parsing.spell(Parsing.tree(pattern, Pattern.CANON_EQ).root()));
    }

    @Test
    void literalFlagLeavesOnlyCaseFolding() {
        int flags = Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.COMMENTS | Pattern.CANON_EQ;
        assertEquals(
                "seq(<( é*> [Aa])", Parsing.spell(Parsing.tree("( é*a", flags).root()));
    }

    @Test
    void quotingDoesNotPairSurrogates() {
        assertEquals("seq([\\x{D83D}] [\\x{DE00}])", Parsing.spell(Parsing.root("\uD83D\\Q\uDE00")));
    }

    @Test
    void reportsGroupsAndFinalFlags() {
        Tree tree = Parsing.tree("(a)(?<n>(?s)b)(?i)", Pattern.UNICODE_CHARACTER_CLASS);
        assertEquals(2, tree.groupCount());
        assertEquals(Map.of("n", 2), tree.groupNames());
        assertEquals(Pattern.UNICODE_CHARACTER_CLASS | Pattern.UNICODE_CASE | Pattern.CASE_INSENSITIVE, tree.flags());
    }

    @Test
    void defaultWordRuleIsTheRunningJdks() {
        assertEquals(
                Pattern.compile("\\b").matcher("é").find(),
                WordRule.ofRunningJdk().isWord('é'));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            ab(c|d)*[e] => ab (c|d)* [e]
            \\Qa.\\E\\d+𝐀\\X => a. \\d+ 𝐀 \\X
            aéb\\d => a é b \\d
            """)
    void spansPointIntoTheOriginalText(String pattern, String items) {
        List<String> spelled = new ArrayList<>();
        for (Node item : Parsing.tree(pattern, Pattern.CANON_EQ).root().children()) {
            Span span = item.span();
            spelled.add(pattern.substring(span.start(), span.end()));
        }
        assertEquals(items, String.join(" ", spelled));
    }
}
