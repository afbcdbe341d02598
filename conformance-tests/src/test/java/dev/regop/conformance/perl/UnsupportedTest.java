package dev.regop.conformance.perl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.regop.Tier;
import dev.regop.conformance.cases.PageTables;
import dev.regop.conformance.model.Regex;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The comparison with perl excuses the refusals that docs/perl.md lists, and no others. */
class UnsupportedTest {
    @BeforeEach
    void needPerl() {
        Perl.assumeUsable();
    }

    @Test
    void theExcusesAreThoseOfThePage() throws IOException {
        Set<Unsupported> used = EnumSet.noneOf(Unsupported.class);
        for (Map<String, String> row : PageTables.rows("perl.md", "Refused")) {
            Regex regex = Regex.perl(row.get("Example"));
            Evidence evidence = evidence(regex, new Comparison(regex).answer(Tier.INTERPRETED, ""));
            List<Unsupported> shown = Arrays.stream(Unsupported.values())
                    .filter(construct -> construct.shows(evidence))
                    .toList();
            assertFalse(shown.isEmpty(), evidence::toString);
            used.addAll(shown);
        }
        assertEquals(EnumSet.allOf(Unsupported.class), used);
    }

    /** What a faulty parser might say of patterns that it has to take. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            (?|a);             A branch reset is
            a{1};              The code block (?{..}) is
            \\x{10FFFF};       A code point above U+10FFFF is
            (?i)(\\Ga);        \\G after something that consumes text is
            \\p{Greek};        The property 'Greek' is unknown or
            \\p{IsAlpha};      The property 'IsAlpha' is unknown or
            \\p{^InArabic};    The property '^InArabic' is unknown or
            \\p{Script=Latn};  The property 'Script=Latn' is unknown or
            \\p{Category=Lu};  The property 'Category=Lu' is unknown or
            \\p{Dash=No};      The property 'Dash=No' is unknown or
            \\N{DIGIT ONE};    The character name 'DIGIT ONE' is unknown or
            """)
    void anotherRefusalIsAFinding(String pattern, String message) {
        Evidence evidence = evidence(Regex.perl(pattern), Answer.refused(message + " not supported"));
        assertEquals(Answer.Kind.SEARCHED, evidence.theirs().kind());
        assertEquals(Optional.empty(), Difference.explaining(evidence));
    }

    private static Evidence evidence(Regex regex, Answer ours) {
        return new Evidence(regex, "", ours, Perl.get().answer(regex, ""));
    }
}
