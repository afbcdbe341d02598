package dev.regop.benchmarks.report;

import dev.regop.benchmarks.engines.Contender;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.util.ListStatistics;

/** The times of java.util.regex and of regop on some jobs, over any number of rounds. The median time counts. */
final class Duel {
    static final List<Contender> ENGINES = List.of(Contender.JDK, Contender.REGOP);

    private final Map<String, Times> jobs = new LinkedHashMap<>();

    private record Times(ListStatistics jdk, ListStatistics regop) {
        double speed() {
            return median(jdk) / median(regop);
        }
    }

    /** Fails a run in which regop is wrong. */
    static void requireSameAnswer(String job, Object jdk, Object regop) {
        if (!jdk.equals(regop)) {
            throw new IllegalStateException(job + " gave " + regop + " on regop, and " + jdk + " on java.util.regex");
        }
    }

    static String format(double speed) {
        return Figure.round(speed) + "x";
    }

    void add(String job, Contender engine, double nanos) {
        Times times = jobs.computeIfAbsent(job, unused -> new Times(new ListStatistics(), new ListStatistics()));
        (engine == Contender.JDK ? times.jdk : times.regop).addValue(nanos);
    }

    /** regop's speed as a multiple of the JDK's, for each job and then as their geometric mean. */
    Map<String, Double> speeds() {
        Map<String, Double> speeds = new LinkedHashMap<>();
        jobs.forEach((job, times) -> speeds.put(job, times.speed()));
        speeds.put(Table.MEAN, meanSpeed());
        return speeds;
    }

    /** A table of the times, and a line with the mean speed and its range. */
    String render(String title) {
        List<Score> scores = new ArrayList<>();
        jobs.forEach((job, times) -> {
            scores.add(new Score(job, Contender.JDK.name(), median(times.jdk)));
            scores.add(new Score(job, Contender.REGOP.name(), median(times.regop)));
        });
        List<Double> speeds = jobs.values().stream()
                .map(Times::speed)
                .sorted(Comparator.naturalOrder())
                .toList();
        return "\n" + title + ": " + format(meanSpeed()) + ", from " + format(speeds.get(0)) + " to "
                + format(speeds.get(speeds.size() - 1)) + "\n\n" + Table.render(Table.withMeans(scores), Figure.SPEED);
    }

    private double meanSpeed() {
        return Math.exp(jobs.values().stream()
                .mapToDouble(times -> Math.log(times.speed()))
                .average()
                .orElseThrow());
    }

    private static double median(ListStatistics nanos) {
        return nanos.getPercentile(50);
    }
}
