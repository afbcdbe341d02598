package dev.regop.runtime.set;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.ir.study.Outline;
import dev.regop.ir.text.Encoding;
import dev.regop.parser.PerlSyntax;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequiredWordsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " needs ", textBlock = """
                    GET .*\\.(?:php|asp)      needs "get " & (".php" | ".asp")
                    (?i)kilo                  needs "kilo"
                    ^(one)\\b-(?>two)$        needs "one-two"
                    colou?r                   needs "colour" | "color"
                    cats?                     needs "cat"
                    v[12]/                    needs "v1/" | "v2/"
                    one(?:ab){2,}two          needs "oneabab" & "abtwo"
                    one(?:ab)*two             needs "one" & "two"
                    (?:one\\d+two)+           needs "one" & "two"
                    one\\d+two|six            needs "six" | ("one" & "two")
                    one|\\d                   needs true
                    (?<=one)t(?=.*six)wo      needs "one" & "six" & "two"
                    (?!one)two                needs "two"
                    (one)\\1two               needs "one" & "two"
                    (one)?(?(1)two|six)       needs "two" | "six"
                    (?(DEFINE)(one))two(?1)   needs "twoone"
                    one(*PRUNE)\\Ktwo         needs "onetwo"
                    one(*ACCEPT)two           needs "one"
                    (?:one(*ACCEPT))?two      needs true
                    \\d+:\\d+ took            needs " took"
                    \\d+:\\d+                 needs ":"
                    """)
    void findsTheFormula(String regex, String formula) {
        assertEquals(formula, RequiredWords.of(PerlSyntax.parse(regex, 0, null)).toString());
    }

    @Test
    void callsOfALongTextDoNotMultiplyTheOutline() {
        String regex = "(" + "x".repeat(5_000) + ")" + "(?1)".repeat(1_000);
        Outline outline = Outline.of(PerlSyntax.parse(regex, 0, null).root(), Encoding.UTF_16);
        assertTrue(outline.units().min() <= 2 * regex.length(), outline.units()::toString);
    }
}
