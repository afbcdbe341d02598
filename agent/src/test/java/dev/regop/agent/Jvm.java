package dev.regop.agent;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Starts programs in JVMs of their own, and keeps their files in one folder. */
record Jvm(Path folder) {
    static final String AGENT =
            "-javaagent:" + Path.of("target/regop-agent.jar").toAbsolutePath();

    record Result(int exitCode, String out, String err) {}

    static ProcessBuilder java(List<String> flags, String... arguments) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(flags);
        command.addAll(List.of(arguments));
        ProcessBuilder java = new ProcessBuilder(command);
        java.environment().put("CLASSPATH", classPath());
        return java;
    }

    /** Without this module's own classes, which would hide those of the agent's jar. */
    private static String classPath() {
        Path target = Path.of("target").toAbsolutePath();
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !Path.of(entry).startsWith(target) || entry.endsWith("test-classes"))
                .collect(Collectors.joining(File.pathSeparator));
    }

    /** Runs a method of {@link Programs}. */
    Result run(String program, String... flags) throws IOException, InterruptedException {
        return finish(java(List.of(flags), Programs.class.getName(), program));
    }

    Result finish(ProcessBuilder command) throws IOException, InterruptedException {
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        Process process =
                command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            assertTrue(process.waitFor(2, TimeUnit.MINUTES), "It has stalled");
        } finally {
            process.destroyForcibly();
        }
        return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    /** The flag for the agent with a report, and with these options. */
    String reporting(String options) {
        return AGENT + "=report=" + reportFile() + (options.isEmpty() ? "" : "," + options);
    }

    Path reportFile() {
        return folder.resolve("report.json");
    }

    JsonNode report() throws IOException {
        return new ObjectMapper().readTree(reportFile().toFile());
    }

    JsonNode reportOf(String regex) throws IOException {
        return report().get("patterns")
                .valueStream()
                .filter(entry -> entry.get("pattern").asText().equals(regex))
                .findFirst()
                .orElseThrow();
    }
}
