package dev.regop.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.ir.Mode;
import dev.regop.ir.text.WordRule;
import dev.regop.parser.JavaSyntax;
import dev.regop.runtime.plan.Heat;
import dev.regop.runtime.plan.Options;
import dev.regop.search.scratch.SearchLimits;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A long search is cut off to look for a better plan, which must not go on when none comes. */
class CutOffTest {
    /** So much that no pace earns a pattern code. */
    private static final long BACKLOG_MICROS = 1_000_000_000_000L;

    @Test
    void aPatternThatStaysWarmStopsCuttingOffLongSearches() {
        String regex = "^([a-z\\d]+)+$";
        String text = "k".repeat(300_000) + "_";
        SearchLimits limits = new SearchLimits(
                SearchLimits.NONE, SearchLimits.NONE, false, (cause, message) -> new IllegalStateException(message));
        Options options = new Options(Options.Promotion.WHEN_HOT, limits, Set.of(), false);
        Engine engine = Engine.of(regex, JavaSyntax.parse(regex, 0, WordRule.ofRunningJdk(), null), options);
        CompilerBacklog.charge(BACKLOG_MICROS);
        try {
            long steps = 0;
            for (int search = 0; search < 8; search++) {
                steps = engine.countSteps(Mode.FIND, text);
            }
            assertEquals(Heat.WARM, engine.decision().heat());
            assertTrue(steps < text.length() * 1.1, steps + " steps");
        } finally {
            CompilerBacklog.charge(-BACKLOG_MICROS);
        }
    }
}
