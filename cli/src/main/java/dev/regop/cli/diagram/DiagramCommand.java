package dev.regop.cli.diagram;

import dev.regop.cli.io.ExitCode;
import dev.regop.cli.io.Terminal;
import dev.regop.cli.pattern.PatternOptions;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code regop diagram}. */
@Command(
        name = "diagram",
        description = "Draw a pattern as a railroad diagram, in SVG.",
        footer = "%nExample: regop diagram '(\\w+)=(\\d+)' > pair.svg")
public final class DiagramCommand implements Callable<Integer> {
    @Mixin
    PatternOptions pattern = new PatternOptions();

    private final Terminal terminal;

    public DiagramCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        terminal.print(RailroadDiagram.svg(pattern.compile().pattern(), pattern.syntax(), pattern.flags()));
        return ExitCode.YES;
    }
}
