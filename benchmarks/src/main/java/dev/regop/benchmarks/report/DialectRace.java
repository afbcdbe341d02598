package dev.regop.benchmarks.report;

import dev.regop.benchmarks.race.Entrant;
import dev.regop.benchmarks.race.RaceRunner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the race with {@link RaceRunner}'s entrants. The race lays out the workloads and checks every answer. */
@Command(
        name = "benchmarks/dialects",
        showDefaultValues = true,
        description = "Time regop's POSIX and Perl dialects against glibc, perl and regop's Java syntax.")
public final class DialectRace implements Callable<Integer> {
    private static final Path RACE = Path.of("../shared/race/race");

    /** Six of each suite, four of them with groups. Extended syntax can express them all. */
    private static final List<String> WORKLOADS = List.of(
            "rebar/literal/en",
            "rebar/literal/casei-en",
            "rebar/literal-alternate/en",
            "rebar/cloud-flare-redos/original",
            "rebar/unicode-character-data/parse-line",
            "rebar/bounded-repeat/letters-en",
            "server/uuid",
            "server/email",
            "server/timestamp",
            "server/uri",
            "server/key-value",
            "server/quoted-strings");

    /** The columns of each table. Speeds are relative to the first. */
    private static final List<List<Entrant>> TABLES = List.of(
            List.of(Entrant.GLIBC, Entrant.REGOP_POSIX),
            List.of(Entrant.PERL, Entrant.REGOP_PERL),
            List.of(Entrant.REGOP_JAVA, Entrant.REGOP_POSIX, Entrant.REGOP_PERL));

    private static final List<List<Entrant>> BYTES_TABLE = List.of(List.of(Entrant.REGOP_JAVA, Entrant.REGOP_BYTES));

    private static final Pattern JSON_ROW = Pattern.compile("\"([^\"]+)\": \\{([^}]*)}");

    @Parameters(
            paramLabel = "WORKLOAD",
            showDefaultValue = CommandLine.Help.Visibility.NEVER,
            description = "Full names of workloads of the race. The default is a fixed twelve.")
    List<String> workloads = new ArrayList<>();

    @Option(names = "--warm", paramLabel = "MILLIS", description = "Warm-up for each figure.")
    int warm = 1_500;

    @Option(names = "--time", paramLabel = "MILLIS", description = "Measurement for each figure.")
    int time = 700;

    @Option(names = "--bytes", description = "Instead, time UTF-8 bytes against a ready string, on all of rebar/.")
    boolean bytes;

    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    boolean help;

    private DialectRace() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new DialectRace()).execute(args));
    }

    @Override
    public Integer call() throws InterruptedException {
        try {
            String json = race();
            for (List<Entrant> columns : tables()) {
                System.out.print("\n" + Table.render(Table.withMeans(scores(json, columns)), Figure.SPEED));
            }
            return CommandLine.ExitCode.OK;
        } catch (IOException e) {
            System.err.println("benchmarks/dialects: " + e.getMessage());
            return CommandLine.ExitCode.SOFTWARE;
        }
    }

    private List<List<Entrant>> tables() {
        return bytes ? BYTES_TABLE : TABLES;
    }

    /** The race's figures, as JSON. The JDK runs too, since its answers are those that the others must give. */
    private String race() throws IOException, InterruptedException {
        List<String> names = workloads.isEmpty() && !bytes ? WORKLOADS : workloads;
        String filter = names.isEmpty() ? "^rebar/" : "^(" + String.join("|", names) + ")$";
        Path json = Files.createTempFile("dialects", ".json");
        List<String> command = new ArrayList<>(List.of(RACE.toString(), filter));
        command.addAll(List.of("--engines=jdk", "--warm=" + warm, "--time=" + time, "--json=" + json));
        for (Entrant entrant :
                tables().stream().flatMap(List::stream).distinct().toList()) {
            command.add("--extra=" + entrant.label + "=" + runner(entrant));
        }
        try {
            Process race = new ProcessBuilder(command).redirectErrorStream(true).start();
            race.getInputStream().transferTo(System.err);
            if (race.waitFor() != 0) {
                throw new IOException("the race failed");
            }
            String figures = Files.readString(json);
            for (String name : names) {
                if (!figures.contains('"' + name + '"')) {
                    throw new IOException("the race has no workload named " + name);
                }
            }
            return figures;
        } finally {
            Files.delete(json);
        }
    }

    /** The race gives its own JVM runners this heap. */
    private static String runner(Entrant entrant) {
        return "'%s' -Xms1g -Xmx2g -cp '%s' %s %s"
                .formatted(
                        Path.of(System.getProperty("java.home"), "bin", "java"),
                        System.getProperty("java.class.path"),
                        RaceRunner.class.getName(),
                        entrant);
    }

    private static List<Score> scores(String json, List<Entrant> columns) throws IOException {
        List<Score> scores = new ArrayList<>();
        for (Matcher row = JSON_ROW.matcher(json); row.find(); ) {
            for (Entrant entrant : columns) {
                Matcher nanos = Pattern.compile('"' + entrant.label + "\": (\\d[^,\\s]*)")
                        .matcher(row.group(2));
                if (!nanos.find()) {
                    throw new IOException(entrant.label + " failed, or gave a wrong answer, on " + row.group(1));
                }
                scores.add(new Score(row.group(1), entrant.label, Double.parseDouble(nanos.group(1))));
            }
        }
        return scores;
    }
}
