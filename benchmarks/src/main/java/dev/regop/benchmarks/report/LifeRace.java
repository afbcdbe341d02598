package dev.regop.benchmarks.report;

import dev.regop.benchmarks.Workload;
import dev.regop.benchmarks.engines.Contender;
import dev.regop.benchmarks.fresh.Life;
import dev.regop.benchmarks.fresh.Texts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Gives each pattern a {@link Life} on each engine. */
final class LifeRace {
    private LifeRace() {}

    static LifeCurve run(List<Workload> workloads, Life.Jvm jvm, int uses, int rounds, Path scratch)
            throws IOException, InterruptedException {
        for (Workload workload : Workload.shortMatches()) {
            Texts.write(scratch.resolve(workload.name()), workload.texts());
        }
        int[] milestones = Life.milestones(uses);
        LifeCurve curve = new LifeCurve();
        for (int round = 0; round < rounds; round++) {
            for (Workload workload : workloads) {
                List<List<String>> answers = new ArrayList<>();
                for (Contender engine : Duel.ENGINES) {
                    List<String> lines = FreshJvm.run(List.of(), Life.class, engine, workload, uses, jvm, scratch);
                    List<String> sums = new ArrayList<>();
                    for (int i = 0; i < milestones.length; i++) {
                        String[] nanosAndSum = lines.get(i).split(" ", -1);
                        curve.after(milestones[i]).add(workload.name(), engine, Double.parseDouble(nanosAndSum[0]));
                        sums.add(nanosAndSum[1]);
                    }
                    answers.add(sums);
                }
                Duel.requireSameAnswer(workload.name(), answers.get(0), answers.get(1));
            }
        }
        return curve;
    }
}
