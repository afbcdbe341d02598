package dev.regop.cli;

import static dev.regop.cli.Run.regop;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class ExplainCommandTest {
    @Test
    void showsOnlyTheViewsThatAreAskedFor() {
        String out = regop("", "explain", "a+b").out();
        for (String heading : List.of("Parse:", "Trace:", "Bytecode:")) {
            assertFalse(out.contains(heading), out);
        }
    }

    @Test
    void cutsATraceOffAtItsLimit() {
        String text = "a".repeat(40);
        assertTrue(regop("", "explain", "--trace", text, "(a+)+\\d").out().endsWith("cut off after 200 lines\n"));
        assertTrue(regop("", "explain", "--trace-limit=7", "--trace", text, "(a+)+\\d")
                .out()
                .endsWith("cut off after 7 lines\n"));
    }

    @Test
    void tracesAnEmptyText() {
        assertTrue(regop("", "explain", "--trace", "", "a*").out().endsWith("match 0..0 <>\n"));
    }

    @Test
    void refusesATraceOfNoLines() {
        assertEquals(
                new Run(2, "", "regop: --trace-limit must be positive, not 0\n"),
                regop("", "explain", "--trace-limit=0", "--trace=a", "a"));
    }
}
