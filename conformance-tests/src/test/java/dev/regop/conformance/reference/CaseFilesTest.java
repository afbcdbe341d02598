package dev.regop.conformance.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.regop.conformance.cases.MatchCase;
import dev.regop.conformance.model.Groups;
import dev.regop.conformance.model.Input;
import dev.regop.conformance.model.Regex;
import dev.regop.ir.Mode;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The references judge the engines, so the case files judge the references. */
class CaseFilesTest {
    @ParameterizedTest
    @CsvSource({"manuals.tsv,29", "posix.tsv,460", "gnu.tsv,1089", "perl.tsv,1643"})
    void givesTheAnswersOfTheCaseFile(String file, int size) {
        List<MatchCase> cases = MatchCase.read(file);
        assertEquals(size, cases.size());
        assertEquals(
                List.of(),
                cases.stream()
                        // These 18 rows of perl.tsv are there because a plain backtracker never finishes them.
                        .filter(row -> !row.regex().text().contains("(.+)+"))
                        // A row need not list the last groups.
                        .filter(row -> !answer(row).startsWith(row.expected()))
                        .map(row -> row + " gives " + answer(row))
                        .toList());
    }

    private static String answer(MatchCase row) {
        Regex regex = row.regex();
        if (!regex.parses()) {
            return "ERROR";
        }
        Groups first = Reference.of(regex.parse(), Input.whole(row.subject(), Mode.FIND))
                .search(0, 0);
        return first == null ? "NOMATCH" : first.toString();
    }
}
