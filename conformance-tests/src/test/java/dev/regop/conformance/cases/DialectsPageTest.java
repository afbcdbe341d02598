package dev.regop.conformance.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.Matcher;
import dev.regop.Pattern;
import dev.regop.PosixError;
import dev.regop.Syntax;
import dev.regop.conformance.model.Groups;
import java.io.IOException;
import java.util.Map;
import java.util.regex.PatternSyntaxException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the examples in the tables of the pages on dialects. */
class DialectsPageTest {
    @ParameterizedTest
    @CsvSource({
        "Java, JAVA",
        "Perl, PERL",
        "Basic, POSIX_BASIC",
        "Basic, GNU_BASIC",
        "Extended, POSIX_EXTENDED",
        "Extended, GNU_EXTENDED"
    })
    void eachSpellingFindsWhatItsRowSays(String column, Syntax syntax) throws IOException {
        for (Map<String, String> row : PageTables.rows("dialects.md", "Construct")) {
            if (!row.get(column).isEmpty()) {
                assertEquals(
                        row.get("Finds"),
                        find(row.get(column), syntax, row.get("Text")).group(),
                        row::toString);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"Java, JAVA", "Perl, PERL", "GNU, GNU_EXTENDED", "POSIX, POSIX_EXTENDED"})
    void eachDialectGivesTheGroupsInItsColumn(String column, Syntax syntax) throws IOException {
        for (Map<String, String> row : PageTables.rows("dialects.md", "Pattern | Text")) {
            Matcher match = find(row.get("Pattern"), syntax, row.get("Text"));
            assertEquals(row.get(column), Groups.of(match).toString(), row::toString);
        }
    }

    @Test
    void eachMalformedPatternHasItsCode() throws IOException {
        for (Map<String, String> row : PageTables.rows("posix.md", "Extended pattern")) {
            PatternSyntaxException refusal = assertThrows(
                    PatternSyntaxException.class, () -> find(row.get("Extended pattern"), Syntax.POSIX_EXTENDED, ""));
            assertEquals(row.get("Code"), PosixError.of(refusal).name());
        }
    }

    @Test
    void eachPerlExampleFindsWhatItsRowSays() throws IOException {
        for (Map<String, String> row : PageTables.rows("perl.md", "Feature")) {
            assertEquals(
                    row.get("Finds"),
                    find(row.get("Example"), Syntax.PERL, row.get("Text")).group(),
                    row::toString);
        }
    }

    @Test
    void whatPerlSyntaxLacksIsRefusedByName() throws IOException {
        for (Map<String, String> row : PageTables.rows("perl.md", "Refused")) {
            String reason = assertThrows(PatternSyntaxException.class, () -> find(row.get("Example"), Syntax.PERL, ""))
                    .getDescription();
            assertTrue(reason.contains(row.get("The error names")) && reason.endsWith(" not supported"), reason);
        }
    }

    private static Matcher find(String regex, Syntax syntax, String text) {
        Matcher matcher = Pattern.builder(regex).syntax(syntax).compile().matcher(text);
        assertTrue(matcher.find(), regex);
        return matcher;
    }
}
