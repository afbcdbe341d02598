package dev.regop.benchmarks.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs a program in a new JVM like this one. */
final class FreshJvm {
    private FreshJvm() {}

    /** Returns the lines that it printed. Its class path is this JVM's, after {@code jars}. */
    static List<String> run(List<Path> jars, Class<?> program, Object... arguments)
            throws IOException, InterruptedException {
        return runWith(List.of(), jars, program, arguments);
    }

    /** The same, with flags for the JVM. */
    static List<String> runWith(List<String> flags, List<Path> jars, Class<?> program, Object... arguments)
            throws IOException, InterruptedException {
        StringBuilder classPath = new StringBuilder();
        jars.forEach(jar -> classPath.append(jar).append(File.pathSeparator));
        classPath.append(System.getProperty("java.class.path"));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "-cp", classPath.toString(), program.getName()));
        command.addAll(1, flags);
        for (Object argument : arguments) {
            command.add(argument.toString());
        }
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(
                    program.getSimpleName() + " " + List.of(arguments) + " failed with status " + process.exitValue());
        }
        return output.lines().toList();
    }
}
