package dev.regop.conformance.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.Pattern;
import dev.regop.Tier;
import dev.regop.conformance.model.Regex;
import java.util.regex.PatternSyntaxException;
import org.junit.jupiter.api.Test;

/** Inputs at which a fuzz target has stopped. */
class FindingsTest {
    @Test
    void anErrorIndexUnderCanonEqCanLieBeyondThePattern() {
        Regex regex = new Regex("(\uBABA\u00E1", Pattern.CANON_EQ);
        ParserTarget.check(regex);
        assertEquals(
                assertThrows(PatternSyntaxException.class, regex::compileWithJdk)
                        .getIndex(),
                assertThrows(PatternSyntaxException.class, regex::parse).getIndex());
    }

    @Test
    void aFailedCallLeavesTheCallersPossessiveLoopAbleToEnd() {
        Pattern pattern = Regex.perl("(.(?!a(?1))*+[^c])").compileBounded(Tier.INTERPRETED, 10_000);
        assertTrue(pattern.matcher("xacc").lookingAt());
    }

    /** The fuzzer's slowest inputs: marks of several combining classes, whose orders CANON_EQ spells out. */
    @Test
    void theOrdersOfManyMarksStopAtTheLimit() {
        ParserTarget.check(new Regex("\u0116" + "\u0596".repeat(60) + "\u0597", Pattern.CANON_EQ));
        Regex factorial = new Regex("\u0116" + "\u0596\u0597\u0327".repeat(30), Pattern.CANON_EQ);
        assertTrue(assertThrows(PatternSyntaxException.class, factorial::parse)
                .getDescription()
                .contains("PATTERN_LENGTH"));
    }
}
