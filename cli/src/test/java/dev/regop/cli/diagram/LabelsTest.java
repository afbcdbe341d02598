package dev.regop.cli.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a diagram says along its track, in each dialect. */
class LabelsTest {
    private static void assertLabels(String syntax, String pattern, String expected) {
        assertEquals(expected, String.join(" / ", Drawing.of(syntax, pattern).labels()), syntax);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ab*;              “a” / “b” / 0 or more
            (?:ab)+?;         “ab” / 1 or more, lazy
            a?+b{3};          “a” / optional, possessive / “b” / 3 times
            a{1}b{2,5}c{2,};  “a” / once / “b” / 2 to 5 times / “c” / 2 or more
            (a(?<n>b))(c);    group 1 / “a” / group 2: n / “b” / group 3 / “c”
            a(?:b(?:c))d|;    “abcd”
            (a)\\1;           group 1 / “a” / \\1 / text of group 1
            (?=a)(?<!b)(?>c); followed by / “a” / not preceded by / “b” / atomic / “c”
            ^.$;              ^ / start of text / . / any but newline / $ / end of last line
            (?ms)^.$;         (?ms) / flags / ^ / start of line / . / any character / $ / end of line
            (?i:ss)a;         flags i / “ss” / “a”
            (?:(?i)a)b;       reach of the flags / (?i) / flags / “a” / “b”
            [^a-z]\\p{Lu};    [^a-z] / \\p{Lu}
            \\d\\b\\R\\X;     \\d / digit / \\b / word boundary / \\R / line break / \\X / grapheme
            a\\.\\\\\\x41;    “a.\\A”
            \\Q\\d.\\E+;      “\\d” / “.” / 1 or more
            a\\tb\\\\t;       “a” / \\t / tab / “b\\t”
            \\x{A0};          \\x{A0} / no-break space
            (?x) a \\d + # b; (?x) / flags / “a” / \\d / digit / 1 or more
            """)
    void inJavaAndPerl(String pattern, String expected) {
        assertLabels("java", pattern, expected);
        assertLabels("perl", pattern, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (?x)( ?: a )( ?< n >b); (?x) / flags / “a” / group 1: n / “b”
            [a-z&&[^m]]\\b{g};      [a-z&&[^m]] / \\b{g} / grapheme boundary
            a\\2;                   “a” / \\2 / no such group
            """)
    void inJava(String pattern, String expected) {
        assertLabels("java", pattern, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            (?|(a)|(?'n'b));   branch reset / group 1 / “a” / group 1: n / “b”
            (?1)(a)(?R);       (?1) / call group 1 / group 1 / “a” / (?R) / call the pattern
            (a)?(?(1)b|c);     group 1 / “a” / optional / conditional / (1) / if group 1 is set / “b” / else / “c”
            (?(?!a)b);         conditional / if not followed by / “a” / “b” / else
            a\\K(*SKIP)(*F);   “a” / \\K / match starts here / (*SKIP) / on failure, skip ahead / (*F) / fail
            (?[ \\w - \\d ]);  (?[ \\w - \\d ])
            (?n)(a)(*pla:b);   (?n) / flags / “a” / followed by / “b”
            a{3,1};            “a” / never matches
            """)
    void inPerl(String pattern, String expected) {
        assertLabels("perl", pattern, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            basic;    \\(a\\)\\{2,3\\}\\1; group 1 / “a” / 2 to 3 times / \\1 / text of group 1
            basic;    *(a+)^;              “*(a+)^”
            extended; (a|bc){,2};          group 1 / “a” / “bc” / 0 to 2 times
            extended; a+?;                 “a” / 1 or more / optional
            extended; \\<[[:alpha:]].$;    \\< / start of word / [[:alpha:]] / . / any character / $ / end of text
            """)
    void inPosixAndGnu(String spelling, String pattern, String expected) {
        assertLabels("posix-" + spelling, pattern, expected);
        assertLabels("gnu-" + spelling, pattern, expected);
    }
}
