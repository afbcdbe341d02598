package dev.regop.benchmarks.report;

import dev.regop.benchmarks.cliffs.Bout;
import dev.regop.benchmarks.cliffs.Draw;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Draws everyday cases, and prints those in which regop does worst against the JDK. */
@Command(
        name = "benchmarks/cliffs",
        showDefaultValues = true,
        description =
                "Time random everyday cases on regop and java.util.regex. Exits with 1 if one is below the floor, or fails.")
public final class CliffHunt implements Callable<Integer> {
    private static final int HUNGRIEST_SHOWN = 3;

    @Option(names = "--seed", description = "The same seed gives the same draws.")
    long seed = 1;

    @Option(names = "--draws", description = "How many cases to draw.")
    int draws = 5000;

    @Option(names = "--floor", description = "The least speed that passes, as a multiple of the JDK's.")
    double floor = 0.5;

    @Option(names = "--worst", description = "How many of the slowest to print.")
    int worst = 10;

    @Option(names = "--shrink", description = "How many of those to shrink to a small case.")
    int shrink = 10;

    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    boolean help;

    CliffHunt() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new CliffHunt()).execute(args));
    }

    @Override
    public Integer call() {
        SplittableRandom random = new SplittableRandom(seed);
        List<Bout> bouts = new ArrayList<>();
        int failures = 0;
        for (int i = 0; i < draws; i++) {
            Draw draw = Draw.of(random.split());
            try {
                Optional.ofNullable(Bout.of(draw)).ifPresent(bouts::add);
            } catch (RuntimeException | OutOfMemoryError failure) {
                failures++;
                System.out.println("Failed: " + draw + ": " + failure);
            }
        }
        bouts.sort(Comparator.comparingDouble(Bout::speed));
        long slow = bouts.stream().filter(bout -> bout.speed() < floor).count();
        System.out.printf(
                Locale.ROOT,
                "JDK %s, seed %d: %d draws timed, %d beyond the JDK, %d failed, %d below %sx, %d below 1x%n",
                Runtime.version(),
                seed,
                bouts.size(),
                draws - bouts.size() - failures,
                failures,
                slow,
                floor,
                bouts.stream().filter(bout -> bout.speed() < 1).count());
        for (int i = 0; i < Math.min(worst, bouts.size()); i++) {
            Bout bout = bouts.get(i);
            print("", bout);
            Bout small = i < shrink ? bout.shrunk() : bout;
            if (!small.equals(bout)) {
                print("    shrunk: ", small);
            }
        }
        System.out.println("The most bytes allocated beyond the JDK's:");
        bouts.stream()
                .sorted(Comparator.comparingLong(Bout::allocation).reversed())
                .limit(HUNGRIEST_SHOWN)
                .forEach(bout -> print("", bout));
        return slow + failures == 0 ? CommandLine.ExitCode.OK : CommandLine.ExitCode.SOFTWARE;
    }

    private static void print(String lead, Bout bout) {
        System.out.printf(Locale.ROOT, "%s%.2fx, %+d bytes, %s%n", lead, bout.speed(), bout.allocation(), bout.draw());
    }
}
