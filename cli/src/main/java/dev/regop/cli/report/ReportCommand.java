package dev.regop.cli.report;

import dev.regop.cli.io.ExitCode;
import dev.regop.cli.io.Source;
import dev.regop.cli.io.Terminal;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code regop report}. */
@Command(
        name = "report",
        description = "Show from the Java agent's report which patterns cost most, were rescued, or stay on the JDK.")
public final class ReportCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The JSON that the agent wrote, or - for standard input.")
    String file = "";

    @Option(names = "--all", description = "Show every pattern of each list, at its full length.")
    boolean all;

    private final Terminal terminal;

    public ReportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        AgentReport report = AgentReport.of(JsonFile.read(new Source(file, null), terminal));
        new ReportPrinter(report, new Listing(terminal, all)).print();
        return ExitCode.YES;
    }
}
