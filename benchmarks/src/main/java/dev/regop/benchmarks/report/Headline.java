package dev.regop.benchmarks.report;

import dev.regop.benchmarks.Workload;
import dev.regop.benchmarks.fresh.Life;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the README's figures for speed. It runs in the root of the project. */
@Command(
        name = "benchmarks/headline",
        description =
                "Print regop's speed as a multiple of java.util.regex's: on hot patterns, over a pattern's life, and in published libraries.")
public final class Headline implements Callable<Integer> {
    private static final Path SCRATCH = Path.of("benchmarks/target/headline");
    private static final Path LIBRARY_JARS = Path.of("benchmarks/libraries/target");

    /** A short job has a tenth of the calls of a long one. */
    private static final int SHORT_JOB = 10;

    enum Part {
        HOT,
        LIFE,
        LIBRARIES
    }

    @Parameters(paramLabel = "PART", description = "Any of ${COMPLETION-CANDIDATES}. The default is all.")
    List<Part> parts = new ArrayList<>();

    @Option(
            names = "--rounds",
            paramLabel = "NUM",
            description = "How many runs each median is taken from. The default is 1.")
    int rounds = 1;

    @Option(names = "--quick", description = "Do little work, to see that all runs. The figures mean nothing.")
    boolean quick;

    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    boolean help;

    private Headline() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Headline())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(args));
    }

    @Override
    public Integer call() throws IOException, InterruptedException, RunnerException {
        if (rounds <= 0) {
            System.err.println("--rounds must be positive.");
            return CommandLine.ExitCode.USAGE;
        }
        Files.createDirectories(SCRATCH);
        System.out.println("JDK " + Runtime.version() + ", " + System.getProperty("os.arch") + ", "
                + Runtime.getRuntime().availableProcessors() + " processors, "
                + (rounds == 1 ? "one round" : "median of " + rounds + " rounds") + (quick ? ", quick run" : ""));
        for (Part part : parts.isEmpty() ? List.of(Part.values()) : parts) {
            switch (part) {
                case HOT -> hot();
                case LIFE -> life();
                case LIBRARIES -> libraries();
            }
        }
        return CommandLine.ExitCode.OK;
    }

    private void hot() throws RunnerException {
        int iterationMillis = quick ? 10 : 250;
        System.out.print(HotRace.run(Suite.SCAN, iterationMillis, rounds).render("A hot pattern on a long text"));
        System.out.print(HotRace.run(Suite.SHORT, iterationMillis, rounds).render("A hot pattern on short lines"));
    }

    private void life() throws IOException, InterruptedException {
        int uses = quick ? 1_000 : 1_000_000;
        for (Life.Jvm jvm : Life.Jvm.values()) {
            String title = "A pattern's whole life in a " + jvm.name().toLowerCase(Locale.ROOT) + " JVM";
            System.out.print(LifeRace.run(Workload.shortMatches(), jvm, uses, rounds, SCRATCH)
                    .render(title));
        }
    }

    private void libraries() throws IOException, InterruptedException {
        LibraryRace race = new LibraryRace(LIBRARY_JARS.resolve("published.jar"), LIBRARY_JARS.resolve("renamed.jar"));
        int divisor = quick ? 100 : 1;
        System.out.print(race.run(LibraryRace.LIBRARIES, divisor * SHORT_JOB, rounds, SCRATCH)
                .render("A library's short job"));
        System.out.print(
                race.run(LibraryRace.LIBRARIES, divisor, rounds, SCRATCH).render("A library's long job"));
    }
}
