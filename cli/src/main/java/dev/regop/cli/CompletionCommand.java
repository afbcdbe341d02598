package dev.regop.cli;

import dev.regop.cli.io.ExitCode;
import dev.regop.cli.io.Terminal;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints a script that completes every subcommand and option, made from the same declarations as the help. */
@Command(
        name = "completion",
        description = "Print a completion script for bash and zsh.",
        footer = "%nTo load it: eval \"$(regop completion)\"")
final class CompletionCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    CommandSpec spec;

    CompletionCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        String script = AutoComplete.bash("regop", spec.root().commandLine());
        // Picocli stops the shell from completing file names, since it cannot tell that a String names a file.
        terminal.print(script.replace("compopt +o default", "compopt -o default"));
        return ExitCode.YES;
    }
}
