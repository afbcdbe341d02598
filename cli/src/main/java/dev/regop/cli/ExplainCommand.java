package dev.regop.cli;

import dev.regop.Inspection;
import dev.regop.Tier;
import dev.regop.cli.io.ExitCode;
import dev.regop.cli.io.Terminal;
import dev.regop.cli.io.UserError;
import dev.regop.cli.pattern.PatternOptions;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code regop explain}. */
@Command(name = "explain", description = "Show a pattern's program, what is known of its matches, and its plan.")
final class ExplainCommand implements Callable<Integer> {
    @Mixin
    PatternOptions pattern = new PatternOptions();

    @Option(names = "--parse", description = "Also show the steps of the parser.")
    boolean parse;

    @Option(
            names = "--trace",
            paramLabel = "TEXT",
            description = "Also search TEXT, and show the start search, each step and each backtrack.")
    @Nullable
    String traced;

    @Option(
            names = "--trace-limit",
            paramLabel = "LINES",
            description = "Cut the trace off after this many lines (default: ${DEFAULT-VALUE}).")
    int traceLimit = 200;

    @Option(names = "--bytecode", description = "Also show the generated class.")
    boolean bytecode;

    private final Terminal terminal;

    ExplainCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (traceLimit <= 0) {
            throw new UserError("--trace-limit must be positive, not " + traceLimit);
        }
        // The plan of interest is the one that the pattern has once it is hot.
        Inspection inspection = pattern.compile(Tier.COMPILED).inspect();
        if (parse) {
            terminal.print(inspection.parse());
        }
        terminal.print(inspection.overview());
        if (traced != null) {
            terminal.print(inspection.trace(traced, traceLimit));
        }
        if (bytecode) {
            terminal.print(inspection.bytecode());
        }
        return ExitCode.YES;
    }
}
