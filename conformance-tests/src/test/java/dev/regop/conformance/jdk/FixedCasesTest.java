package dev.regop.conformance.jdk;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.conformance.cases.MatchCase;
import dev.regop.conformance.model.Input;
import dev.regop.conformance.model.Regex;
import dev.regop.conformance.model.Stacks;
import dev.regop.conformance.model.Tally;
import dev.regop.ir.Mode;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Comparisons with the JDK that take no seed. */
class FixedCasesTest {
    @Test
    void everySmallPatternGivesTheJdksAnswerOnEveryShortString() {
        Tally tally = SmallPatterns.run(3, 3);
        assertTrue(tally.failures().isEmpty(), tally::toString);
        assertTrue(tally.get(Tally.CASES) > 100_000, tally::toString);
    }

    @Test
    void perlsCasesReadAsJavaGiveTheJdksAnswerOrRefusal() {
        List<MatchCase> cases = MatchCase.read("perl.tsv");
        Tally tally = new Tally();
        Stacks.run(
                Stacks.DEEP_KILOBYTES,
                () -> cases.forEach(row -> Comparison.run(
                        new Regex(row.regex().text(), row.regex().flags()),
                        () -> Stream.of(Input.whole(row.subject(), Mode.FIND)),
                        tally)));
        Caps.enforce(tally, 1);
        assertTrue(tally.failures().isEmpty(), tally::toString);
        assertEquals(1_643, tally.get(Tally.CASES) + tally.get(Acceptance.REFUSED), tally::toString);
    }
}
