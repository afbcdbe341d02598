package dev.regop.benchmarks.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.regop.benchmarks.Workload;
import dev.regop.benchmarks.engines.Contender;
import dev.regop.benchmarks.fresh.Life;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DuelTest {
    @Test
    void aSpeedIsTheRatioOfTheMedians() {
        Duel duel = new Duel();
        add(duel, "A", 800, 1);
        add(duel, "A", 9000, 100);
        add(duel, "A", 700, 101);
        add(duel, "B", 100, 400);
        assertEquals("""

                Title: 1.41x, from 0.25x to 8.0x

                |                |           JDK |          REGOP |
                | -------------- | ------------: | -------------: |
                | A              | 800 ns (1.0x) |  100 ns (8.0x) |
                | B              | 100 ns (1.0x) | 400 ns (0.25x) |
                | geometric mean | 283 ns (1.0x) | 200 ns (1.41x) |
                """, duel.render("Title"));
    }

    @Test
    void regopBreaksEvenWhereItIsAheadForGood() {
        LifeCurve curve = new LifeCurve();
        int[] uses = {1, 5, 10, 50, 100};
        int[] losesItsLead = {200, 50, 200, 50, 25};
        for (int i = 0; i < uses.length; i++) {
            add(curve.after(uses[i]), "dips", 100, losesItsLead[i]);
            add(curve.after(uses[i]), "slow", 100, 125);
            add(curve.after(uses[i]), "fast", 100, 20);
        }
        assertEquals("""

                Title

                | uses           |     1 |    10 |   100 | break-even |
                | -------------- | ----: | ----: | ----: | ---------: |
                | dips           |  0.5x |  0.5x |  4.0x |         50 |
                | slow           |  0.8x |  0.8x |  0.8x | not by 100 |
                | fast           |  5.0x |  5.0x |  5.0x |          1 |
                | geometric mean | 1.26x | 1.26x | 2.52x |          1 |
                """, curve.render("Title"));
    }

    @Test
    void aLifeInARunningJvmHasASpeedAtEachMilestone(@TempDir Path scratch) throws IOException, InterruptedException {
        LifeCurve curve = LifeRace.run(List.of(Workload.QUERY), Life.Jvm.RUNNING, 10, 1, scratch);
        for (int uses : Life.milestones(10)) {
            assertEquals(
                    List.of("QUERY", Table.MEAN),
                    List.copyOf(curve.after(uses).speeds().keySet()));
        }
    }

    private static void add(Duel duel, String job, double jdk, double regop) {
        duel.add(job, Contender.JDK, jdk);
        duel.add(job, Contender.REGOP, regop);
    }
}
