package dev.regop.cli.grep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.regop.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The oracle: the installed GNU grep, in a UTF-8 locale and with its default colours. */
final class GnuGrep {
    private GnuGrep() {}

    static void assumeInstalled() throws InterruptedException {
        try {
            Process process = new ProcessBuilder("grep", "--version").start();
            String version = new String(process.getInputStream().readAllBytes(), UTF_8);
            assumeTrue(process.waitFor() == 0 && version.startsWith("grep (GNU grep) 3"), "grep is not GNU grep 3");
        } catch (IOException e) {
            assumeTrue(false, "grep is not installed");
        }
    }

    /** Its messages come back as regop would sign them. */
    static Run run(Path input, List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("grep"));
        command.addAll(arguments);
        Path errors = Files.createTempFile("grep", ".err");
        try {
            ProcessBuilder builder =
                    new ProcessBuilder(command).redirectInput(input.toFile()).redirectError(errors.toFile());
            builder.environment().keySet().retainAll(List.of("PATH"));
            builder.environment().put("LC_ALL", "C.UTF-8");
            Process process = builder.start();
            String out = new String(process.getInputStream().readAllBytes(), UTF_8);
            return new Run(process.waitFor(), out, Files.readString(errors).replace("grep: ", "regop: "));
        } finally {
            Files.delete(errors);
        }
    }
}
