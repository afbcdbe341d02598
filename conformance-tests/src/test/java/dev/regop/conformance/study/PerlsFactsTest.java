package dev.regop.conformance.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.Tier;
import dev.regop.conformance.cases.CaseFile;
import dev.regop.conformance.model.Regex;
import dev.regop.ir.rewrite.Rewrites;
import dev.regop.ir.study.Facts;
import dev.regop.ir.study.RequiredString;
import dev.regop.ir.text.Encoding;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Holds the facts that a start search is given, and {@code explain()} prints, to Perl's as study.tsv records them. */
class PerlsFactsTest {
    @Test
    void theStudyIsAsSharpAsPerls() {
        List<List<String>> rows = CaseFile.rows("study.tsv");
        assertEquals(110, rows.size());
        List<String> duller = rows.stream()
                .filter(row -> !isAsSharp(row))
                .map(row -> row.get(0))
                .toList();
        assertEquals(List.of(), duller);
    }

    /**
     * No lower a minlen, an anchored string wherever Perl has one, and a floating one wherever Perl has one. An anchored
     * string that holds Perl's floating one says more, and so counts for it.
     */
    private static boolean isAsSharp(List<String> row) {
        Regex regex = Regex.perl(row.get(0));
        Facts facts = Facts.of(Rewrites.cheap(regex.parse().root(), Set.of()), true, Encoding.UTF_16);
        String explained = regex.compile(Tier.INTERPRETED).explain();
        assertTrue(explained.contains("Facts:\n  " + String.join("\n  ", facts.describe()) + "\nPlan:"), explained);
        RequiredString anchored = facts.anchored();
        return facts.length().min() >= Integer.parseInt(row.get(1))
                && (row.get(3).equals("-") || anchored != null)
                && (row.get(5).equals("-")
                        || facts.floating() != null
                        || (anchored != null && anchored.text().contains(row.get(4))));
    }
}
