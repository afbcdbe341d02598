package dev.regop.benchmarks.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.regop.benchmarks.cliffs.Draw;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class CliffHuntTest {
    @Test
    void aSeedGivesTheSameDraws() {
        assertEquals(Draw.of(new SplittableRandom(7)), Draw.of(new SplittableRandom(7)));
        assertNotEquals(Draw.of(new SplittableRandom(7)), Draw.of(new SplittableRandom(8)));
    }

    @Test
    void everyDrawCompiles() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 500; i++) {
            String regex = Draw.of(random).regex();
            assertEquals(regex, java.util.regex.Pattern.compile(regex).pattern());
        }
    }

    @Test
    void theFloorDecidesTheExitCode() {
        assertEquals(0, hunt("0"));
        assertEquals(1, hunt("1e12"));
    }

    private static int hunt(String floor) {
        return new CommandLine(new CliffHunt()).execute("--draws", "3", "--shrink", "0", "--floor", floor);
    }
}
