package dev.regop.conformance.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.Tier;
import dev.regop.conformance.cases.CaseFile;
import dev.regop.conformance.model.Regex;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Holds the facts of {@code explain()} to what Perl's optimiser finds, as study.tsv records it. */
class PerlsFactsTest {
    private static final double REQUIRED_SHARE = 0.95;

    @Test
    void theStudyIsAsSharpAsPerls() {
        List<List<String>> rows = CaseFile.rows("study.tsv");
        assertEquals(110, rows.size());
        List<String> duller = rows.stream()
                .filter(row -> !isAsSharp(row))
                .map(row -> row.get(0))
                .toList();
        int sharp = rows.size() - duller.size();
        System.out.printf(
                "study.tsv: as sharp as Perl on %d of %d patterns (%.1f%%); duller on %s%n",
                sharp, rows.size(), 100.0 * sharp / rows.size(), duller);
        assertTrue(sharp >= REQUIRED_SHARE * rows.size(), duller::toString);
    }

    /**
     * No lower a minlen, an anchored string wherever Perl has one, and a floating one wherever Perl has one. An anchored
     * string that holds Perl's floating one says more, and so counts for it.
     */
    private static boolean isAsSharp(List<String> row) {
        String explained = Regex.perl(row.get(0)).compile(Tier.INTERPRETED).explain();
        Optional<String> anchored = fact(explained, "anchored");
        String perlsFloating = row.get(4);
        return Integer.parseInt(fact(explained, "minlen").orElseThrow()) >= Integer.parseInt(row.get(1))
                && (row.get(3).equals("-") || anchored.isPresent())
                && (row.get(5).equals("-")
                        || fact(explained, "floating").isPresent()
                        || anchored.orElse("").contains(perlsFloating));
    }

    private static Optional<String> fact(String explained, String name) {
        String start = "  " + name + " ";
        return explained
                .lines()
                .filter(line -> line.startsWith(start))
                .map(line -> line.substring(start.length()))
                .findFirst();
    }
}
