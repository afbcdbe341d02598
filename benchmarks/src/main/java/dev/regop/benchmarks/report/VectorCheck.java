package dev.regop.benchmarks.report;

import dev.regop.benchmarks.VectorScan;
import dev.regop.benchmarks.VectorScan.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times each scan that counts on vector instructions against a scalar twin. A ratio near 1 means that it has lost them. */
@Command(
        name = "benchmarks/vectors",
        description = "Check that the scanners get vector instructions. Exits with 1 if a ratio is below the floor.")
public final class VectorCheck implements Callable<Integer> {
    private static final int FIRST_JDK_TO_VECTORISE_LONGS = 25;

    private static final String NO_VECTOR_LOOPS = "-XX:-UseSuperWord";
    private static final String NO_INDEX_OF_CHAR = "-XX:DisableIntrinsic=_indexOfL_char,_indexOfU_char";

    @Option(names = "--floor", description = "The least ratio that passes. The default is ${DEFAULT-VALUE}.")
    double floor = 1.5;

    @Option(names = "--millis", description = "How long each JVM scans. The default is ${DEFAULT-VALUE}.")
    int millis = 2000;

    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    boolean help;

    /** The twin is the same search on {@code twinText}, in a JVM with {@code twinFlags}. */
    private record Trick(String name, String regex, Text text, Text twinText, List<String> twinFlags) {
        Trick(String name, String regex, Text text, String twinFlag) {
            this(name, regex, text, text, List.of("-XX:+UnlockDiagnosticVMOptions", twinFlag));
        }
    }

    private VectorCheck() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new VectorCheck()).execute(args));
    }

    private static List<Trick> tricks() {
        List<Trick> tricks = new ArrayList<>(List.of(
                new Trick("ProbeMarker's loop, Latin-1", "(?i)ere", Text.LATIN_1, NO_VECTOR_LOOPS),
                new Trick("ProbeMarker's loop, UTF-16", "(?i)ere", Text.UTF_16, NO_VECTOR_LOOPS),
                new Trick("indexOf a char, Latin-1", "SHERLOCK", Text.LATIN_1, NO_INDEX_OF_CHAR),
                new Trick("indexOf a char, UTF-16", "SHERLOCK", Text.UTF_16, NO_INDEX_OF_CHAR),
                new Trick("SwarScanner's longs", "\\d\\d", Text.BYTES, Text.BUILDER, List.of())));
        if (Runtime.version().feature() >= FIRST_JDK_TO_VECTORISE_LONGS) {
            tricks.add(new Trick("SwarScanner's blocks", "#", Text.BYTES, NO_VECTOR_LOOPS));
        }
        return tricks;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<List<String>> rows = new ArrayList<>();
        List<String> lost = new ArrayList<>();
        for (Trick trick : tricks()) {
            long nanos = time(List.of(), trick.regex, trick.text);
            long twinNanos = time(trick.twinFlags, trick.regex, trick.twinText);
            double ratio = (double) twinNanos / nanos;
            rows.add(List.of(trick.name, "" + nanos, "" + twinNanos, String.format(Locale.ROOT, "%.2f", ratio)));
            if (ratio < floor) {
                lost.add(trick.name);
            }
        }
        System.out.println("JDK " + Runtime.version() + ", " + System.getProperty("os.arch") + "\n");
        System.out.print(Table.layOut(List.of("", "ns", "scalar twin, ns", "ratio"), rows));
        lost.forEach(name -> System.err.println("Below the floor of " + floor + ": " + name));
        return lost.isEmpty() ? CommandLine.ExitCode.OK : CommandLine.ExitCode.SOFTWARE;
    }

    private long time(List<String> flags, String regex, Text text) throws IOException, InterruptedException {
        return Long.parseLong(FreshJvm.runWith(flags, List.of(), VectorScan.class, regex, text, millis)
                .get(0));
    }
}
