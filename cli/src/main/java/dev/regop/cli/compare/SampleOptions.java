package dev.regop.cli.compare;

import dev.regop.cli.io.EncodingOption;
import dev.regop.cli.io.Source;
import dev.regop.cli.io.Terminal;
import dev.regop.cli.io.UserError;
import java.time.Duration;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How a sample is read, and how long an engine may take over one of its lines. */
final class SampleOptions {
    @Mixin
    EncodingOption encoding = new EncodingOption();

    @Option(
            names = "--timeout",
            paramLabel = "MS",
            description = "Give up a search after this many milliseconds (default: ${DEFAULT-VALUE}).")
    long timeoutMillis = 5000;

    Duration timeout() {
        if (timeoutMillis <= 0) {
            throw new UserError("--timeout must be positive, not " + timeoutMillis);
        }
        return Duration.ofMillis(timeoutMillis);
    }

    /** The lines of a file, of which there is at least one. */
    List<String> read(String file, Terminal terminal) {
        Source source = encoding.source(file);
        List<String> lines = source.lines(terminal);
        if (lines.isEmpty()) {
            throw new UserError(source.name() + ": there are no lines to search");
        }
        if (lines.stream().anyMatch(line -> line.contains("\0"))) {
            terminal.complain(source.name() + ": warning: it has a NUL, so it is binary or needs another --encoding");
        }
        return lines;
    }
}
