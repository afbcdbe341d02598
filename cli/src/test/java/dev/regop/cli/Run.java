package dev.regop.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.regop.cli.io.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.time.Duration;

/** What one run of the command did. */
public record Run(int code, String out, String err) {
    public static final Duration BENCH_TIME = Duration.ofMillis(5);

    public static Run regop(String input, String... args) {
        return regop(input.getBytes(UTF_8), args);
    }

    public static Run regop(byte[] input, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int code = Regop.run(new Terminal(new ByteArrayInputStream(input), out, err), BENCH_TIME, args);
        return new Run(code, out.toString(UTF_8), err.toString(UTF_8));
    }

    public static Run success(String out) {
        return new Run(0, out, "");
    }
}
