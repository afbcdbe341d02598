package dev.regop.cli;

import dev.regop.MatchLimitException;
import dev.regop.cli.compare.BenchCommand;
import dev.regop.cli.compare.CheckCommand;
import dev.regop.cli.diagram.DiagramCommand;
import dev.regop.cli.grep.GrepCommand;
import dev.regop.cli.io.ExitCode;
import dev.regop.cli.io.Screens;
import dev.regop.cli.io.Terminal;
import dev.regop.cli.io.UserError;
import dev.regop.cli.pattern.DialectOptions;
import dev.regop.cli.report.ReportCommand;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: picks a subcommand, and turns whatever goes wrong into a message and an exit code. */
@Command(
        name = "regop",
        description = "Search text with a fast and safe regular expression engine.",
        versionProvider = Version.class)
public final class Regop {
    private static final Duration BENCH_TIME = Duration.ofSeconds(1);

    // No -h: grep uses it for something else.
    @Option(names = "--help", usageHelp = true, scope = ScopeType.INHERIT, description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Regop() {}

    /** Runs the command and exits with its code. */
    public static void main(String[] args) {
        // System.in cannot be repositioned, and System.out would hide write errors, such as a full disk.
        Terminal terminal = new Terminal(
                new FileInputStream(FileDescriptor.in),
                new FileOutputStream(FileDescriptor.out),
                System.err,
                new Screens.OfProcess());
        System.exit(run(terminal, BENCH_TIME, args));
    }

    /** Runs the command, and returns its exit code. */
    public static int run(Terminal terminal, Duration benchTime, String... args) {
        StringWriter help = new StringWriter();
        CommandLine commands = commandsFor(args, terminal, benchTime)
                .setExpandAtFiles(false) // A pattern may start with @.
                .setOverwrittenOptionsAllowed(true)
                .setOut(new PrintWriter(help))
                .setParameterExceptionHandler((e, ignored) -> reportUsage(e, terminal))
                .setExecutionExceptionHandler((e, command, parsed) -> report(e, terminal));
        try {
            requireDecoded(args);
            int code = commands.execute(Arguments.spellFor(commands, args));
            terminal.print(help.toString());
            terminal.flush();
            return code;
        } catch (UserError | Terminal.WriteFailure | Error e) {
            // Left to the JVM, an Error would end in exit code 1, which means "no match".
            return report(e, terminal);
        }
    }

    /** The JVM decodes arguments by the locale, and falls back on ASCII if any part of that is not installed. */
    private static void requireDecoded(String[] args) {
        String encoding = System.getProperty("sun.jnu.encoding", "UTF-8");
        for (String argument : args) {
            if (argument.indexOf(DialectOptions.UNDECODABLE) >= 0 && !encoding.equals("UTF-8")) {
                throw new UserError("an argument has bytes that are no characters in " + encoding
                        + "; set LC_ALL to a UTF-8 locale that is installed (locale -a lists them)");
            }
        }
    }

    /** Picocli reads each subcommand by reflection, and a search should not wait for the others. */
    static CommandLine commandsFor(String[] args, Terminal terminal, Duration benchTime) {
        CommandLine commands = new CommandLine(new Regop()).addSubcommand(new GrepCommand(terminal));
        if (args.length > 0 && args[0].equals("grep")) {
            return commands;
        }
        return commands.addSubcommand(new ExplainCommand(terminal))
                .addSubcommand(new DiagramCommand(terminal))
                .addSubcommand(new CheckCommand(terminal, benchTime))
                .addSubcommand(new BenchCommand(terminal, benchTime))
                .addSubcommand(new ReportCommand(terminal))
                .addSubcommand(new CompletionCommand(terminal));
    }

    private static int reportUsage(ParameterException e, Terminal terminal) {
        StringWriter advice = new StringWriter();
        if (!UnmatchedArgumentException.printSuggestions(e, new PrintWriter(advice))) {
            advice.write(e.getCommandLine().getUsageMessage());
        }
        terminal.complain(e.getMessage() + "\n" + advice.toString().stripTrailing());
        return ExitCode.TROUBLE;
    }

    private static int report(Throwable problem, Terminal terminal) {
        if (problem instanceof Terminal.WriteFailure failure && failure.isClosedPipe()) {
            return ExitCode.YES; // The reader, such as head, has all that it wants.
        }
        if (problem instanceof UserError
                || problem instanceof MatchLimitException
                || problem instanceof Terminal.WriteFailure) {
            terminal.complain(String.valueOf(problem.getMessage()));
        } else if (problem instanceof OutOfMemoryError) {
            terminal.complain(UserError.OUT_OF_MEMORY);
        } else {
            StringWriter trace = new StringWriter();
            problem.printStackTrace(new PrintWriter(trace));
            terminal.complain("this is a bug in regop: " + trace);
        }
        return ExitCode.TROUBLE;
    }
}
