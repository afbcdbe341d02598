package dev.regop.benchmarks.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.regop.benchmarks.grep.ServerLog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times whole processes, from their start to their exit. They take turns, so that a busy machine slows them alike. */
@Command(
        name = "benchmarks/grep",
        showDefaultValues = true,
        description = "Time regop grep -c under a 256 MB heap against GNU grep -cP, on a generated log.")
public final class GrepRace implements Callable<Integer> {
    private static final List<Search> SEARCHES = List.of(
            new Search("a rare word", "OutOfMemoryError"),
            new Search("two words in any case", "(?i)timeout|refused"),
            new Search("IP addresses", "\\b\\d{1,3}\\.\\d{1,3}\\.\\d{1,3}\\.\\d{1,3}\\b"),
            new Search("failed requests", "\"(?:GET|POST) [^\"]*\" 5\\d\\d"),
            new Search("e-mail addresses", "[\\w.]+@\\w+\\.\\w+"));

    private static final String HEAP = "-Xmx256m";
    private static final String ONE_THREAD = HEAP + " -Djava.util.concurrent.ForkJoinPool.common.parallelism=0";

    private static final List<Tool> TOOLS = List.of(
            new Tool("grep -cP, C locale", List.of("grep", "-cP"), Map.of("LC_ALL", "C")),
            new Tool("grep -cP, UTF-8", List.of("grep", "-cP"), Map.of("LC_ALL", "C.UTF-8")),
            new Tool("regop grep -c", List.of("./regop", "grep", "-c"), Map.of("JDK_JAVA_OPTIONS", HEAP)),
            new Tool("regop, one thread", List.of("./regop", "grep", "-c"), Map.of("JDK_JAVA_OPTIONS", ONE_THREAD)));

    private static final int TINY_BYTES = 1000;
    private static final int TINY_RUNS = 11;

    @Option(names = "--megabytes", paramLabel = "NUM", description = "The size of the log.")
    int megabytes = 1000;

    @Option(names = "--runs", paramLabel = "NUM", description = "How many runs each median is taken from.")
    int runs = 3;

    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    boolean help;

    private record Search(String name, String regex) {}

    private record Tool(String name, List<String> command, Map<String, String> environment) {}

    private GrepRace() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new GrepRace()).execute(args));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (megabytes <= 0 || runs <= 0) {
            System.err.println("--megabytes and --runs must be positive.");
            return CommandLine.ExitCode.USAGE;
        }
        Path log = Files.createTempFile("regop-grep", ".log");
        log.toFile().deleteOnExit();
        ServerLog.write(log, TINY_BYTES);
        System.out.println("Start-up, on a log of 1 kB: " + Figure.SPEED.caption + "\n");
        System.out.print(Table.render(race(SEARCHES.get(0), log, TINY_RUNS), Figure.SPEED));

        ServerLog.write(log, megabytes * 1_000_000L);
        List<Score> scores = new ArrayList<>();
        for (Search search : SEARCHES) {
            scores.addAll(race(search, log, runs));
        }
        System.out.println("\nA log of " + megabytes + " MB, start-up included. All counts agree.\n");
        System.out.print(Table.render(Table.withMeans(scores), Figure.SPEED));
        return CommandLine.ExitCode.OK;
    }

    private static List<Score> race(Search search, Path log, int rounds) throws IOException, InterruptedException {
        long[][] nanos = new long[TOOLS.size()][rounds];
        String expected = null;
        for (int round = 0; round < rounds; round++) {
            for (int t = 0; t < TOOLS.size(); t++) {
                long start = System.nanoTime();
                String count = count(TOOLS.get(t), search, log);
                nanos[t][round] = System.nanoTime() - start;
                if (expected != null && !count.equals(expected)) {
                    throw new IllegalStateException(
                            TOOLS.get(t).name() + " counts " + count + " for " + search.name() + ", not " + expected);
                }
                expected = count;
            }
        }
        List<Score> scores = new ArrayList<>();
        for (int t = 0; t < TOOLS.size(); t++) {
            Arrays.sort(nanos[t]);
            scores.add(new Score(search.name(), TOOLS.get(t).name(), nanos[t][rounds / 2]));
        }
        return scores;
    }

    private static String count(Tool tool, Search search, Path log) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(tool.command());
        command.addAll(List.of(search.regex(), log.toString()));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().putAll(tool.environment());
        Process process = builder.start();
        String errors = new String(process.getErrorStream().readAllBytes(), UTF_8);
        String count = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        if (process.waitFor() > 1 || count.isEmpty()) {
            throw new IOException(tool.name() + " failed: " + errors);
        }
        return count;
    }
}
