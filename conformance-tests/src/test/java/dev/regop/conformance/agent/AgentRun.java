package dev.regop.conformance.agent;

import dev.regop.conformance.jdk.Transcript;
import dev.regop.conformance.model.Tally;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Compares the {@link Transcript} of a JVM under the agent with that of one without it. Nothing is excused. */
public record AgentRun(Path jar, String options) {
    static final String SEARCHES = "searches of strings and other texts, in the last report";
    static final String ON_REGOP = "of them on regop";

    private static final int MOST_FAILURES = 20;

    public Tally compare(long seed, long count) throws IOException, InterruptedException {
        Path report = Files.createTempFile("report", ".json");
        Path errors = Files.createTempFile("errors", ".txt");
        String[] arguments = {"" + seed, "" + count};
        Process plain = java(List.of(), Transcript.class, arguments)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        Process agent = java(List.of(flag("report=" + report)), Transcript.class, arguments)
                .redirectError(errors.toFile())
                .start();
        Tally tally = new Tally();
        try (BufferedReader theirs = plain.inputReader(StandardCharsets.UTF_8);
                BufferedReader ours = agent.inputReader(StandardCharsets.UTF_8)) {
            for (String line; tally.failures().size() < MOST_FAILURES && (line = theirs.readLine()) != null; ) {
                String other = ours.readLine();
                tally.count(Tally.CASES);
                if (!line.equals(other)) {
                    tally.fail("without the agent " + line + "\n   with the agent " + other);
                }
            }
            if (tally.failures().isEmpty() && (plain.waitFor() != 0 || agent.waitFor() != 0)) {
                tally.fail("a process has failed");
            }
            Files.readAllLines(errors).forEach(tally::fail);
            tally.add(SEARCHES, sum("uses", report));
            tally.add(ON_REGOP, sum("usesOnRegop", report));
        } finally {
            plain.destroyForcibly();
            agent.destroyForcibly().waitFor();
            Files.delete(report);
            Files.delete(errors);
        }
        return tally;
    }

    String flag(String more) {
        return "-javaagent:" + jar + "=" + options + (options.isEmpty() || more.isEmpty() ? "" : ",") + more;
    }

    static ProcessBuilder java(List<String> flags, Class<?> main, String... arguments) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of("-Xmx1g", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
        command.addAll(flags);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command);
    }

    private static long sum(String key, Path report) throws IOException {
        return Pattern.compile(",\"" + key + "\":(\\d+)")
                .matcher(Files.readString(report))
                .results()
                .mapToLong(match -> Long.parseLong(match.group(1)))
                .sum();
    }
}
