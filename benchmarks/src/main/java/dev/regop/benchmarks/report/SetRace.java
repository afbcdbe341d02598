package dev.regop.benchmarks.report;

import dev.regop.benchmarks.sets.BuildCost;
import dev.regop.benchmarks.sets.Router;
import dev.regop.benchmarks.sets.RuleList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lets a set and the loops take turns in one JVM, so that a busy machine slows them alike. */
@Command(
        name = "benchmarks/sets",
        showDefaultValues = true,
        description = "Time PatternSet against a loop over java.util.regex, and measure what it costs to build.")
public final class SetRace implements Callable<Integer> {
    private static final int WARM_TURNS = 6;
    private static final int TIMED_TURNS = 5;
    private static final int SMALL = 1_000;
    private static final int LARGE = 10_000;

    @Option(names = "--data", paramLabel = "FOLDER", description = "Where the user-agent rules and lines are.")
    Path data = Path.of("../shared/race/data");

    @Option(names = "--turn", paramLabel = "MILLIS", description = "The length of each turn.")
    int turn = 500;

    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    boolean help;

    private SetRace() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new SetRace()).execute(args));
    }

    @Override
    public Integer call() throws IOException {
        if (!Files.isDirectory(data)) {
            System.err.println("There is no folder " + data + ". Name the race's data with --data.");
            return CommandLine.ExitCode.USAGE;
        }
        printBuildCosts();
        List<Score> scores = new ArrayList<>();
        for (RuleList list : List.of(RuleList.userAgents(data), RuleList.logRules(SMALL), RuleList.routes(SMALL))) {
            scores.addAll(race(list));
        }
        System.out.println("\nThe first matching rule of one line: " + Figure.SPEED.caption + "\n");
        System.out.print(Table.render(scores, Figure.SPEED));
        return CommandLine.ExitCode.OK;
    }

    private static void printBuildCosts() {
        long first = BuildCost.nanosToBuild(RuleList.logRules(LARGE));
        System.out.printf(Locale.ROOT, "Compiling %,d log rules and building their set in a new JVM: ", LARGE);
        System.out.printf(Locale.ROOT, "%.0f ms%n%n", first / 1e6);
        System.out.println("| Once warm         | Compile and build | Retained | After use |");
        System.out.println("| ----------------- | ----------------: | -------: | --------: |");
        for (RuleList list : List.of(
                RuleList.logRules(LARGE), RuleList.logRules(SMALL), RuleList.routes(LARGE), RuleList.routes(SMALL))) {
            BuildCost cost = BuildCost.of(list);
            System.out.printf(
                    Locale.ROOT,
                    "| %-17s | %14.0f ms | %5.1f MB | %6.1f MB |%n",
                    title(list),
                    cost.medianNanos() / 1e6,
                    cost.bytes() / 1e6,
                    cost.bytesAfterUse() / 1e6);
        }
    }

    private List<Score> race(RuleList list) {
        int[] answers = IntStream.range(0, list.lines().size())
                .map(Router.JDK_LOOP.prepare(list))
                .toArray();
        List<Lane> lanes = new ArrayList<>();
        for (Router router : Router.values()) {
            lanes.add(new Lane(router.title, router.prepare(list), new ArrayList<>()));
        }
        for (int round = -WARM_TURNS; round < TIMED_TURNS; round++) {
            for (Lane lane : lanes) {
                double nanos = nanosPerLine(lane, answers);
                if (round >= 0) {
                    lane.times().add(nanos);
                }
            }
        }
        return lanes.stream()
                .map(lane -> new Score(title(list), lane.title(), lane.median()))
                .toList();
    }

    /** One turn: whole passes over the lines, with every answer checked. */
    private double nanosPerLine(Lane lane, int[] answers) {
        long start = System.nanoTime();
        long lines = 0;
        do {
            for (int line = 0; line < answers.length; line++) {
                if (lane.firstMatching().applyAsInt(line) != answers[line]) {
                    throw new IllegalStateException(lane.title() + " differs from the JDK on line " + (line + 1));
                }
            }
            lines += answers.length;
        } while (System.nanoTime() - start < turn * 1_000_000L);
        return (double) (System.nanoTime() - start) / lines;
    }

    private static String title(RuleList list) {
        return String.format(Locale.ROOT, "%s, %,d", list.name(), list.rules().size());
    }

    private record Lane(String title, IntUnaryOperator firstMatching, List<Double> times) {
        double median() {
            return times.stream().sorted().toList().get(times.size() / 2);
        }
    }
}
