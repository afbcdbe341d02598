package dev.regop.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.regop.cli.io.Terminal;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Scripts that were written against the release keep working: its flags may be added to, but not changed. */
class ReleasedFlagsTest {
    @Test
    void everyReleasedFlagIsStillThereWithItsArity() throws IOException {
        Terminal unused = new Terminal(
                InputStream.nullInputStream(), OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
        Set<String> today =
                flagsOf(Regop.commandsFor(new String[0], unused, Run.BENCH_TIME).getCommandSpec());
        List<String> released = released();
        assertFalse(released.isEmpty());
        assertEquals(
                List.of(),
                released.stream().filter(flag -> !today.contains(flag)).toList(),
                "These are gone, or have another arity");
    }

    private static List<String> released() throws IOException {
        try (InputStream list = ReleasedFlagsTest.class.getResourceAsStream("released-flags.txt")) {
            return new String(list.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .toList();
        }
    }

    /** A line for each command, each name of an option, each of its listed values, and each operand. */
    private static Set<String> flagsOf(CommandSpec command) {
        String name = command.qualifiedName();
        Set<String> flags = new TreeSet<>(Set.of(name));
        for (OptionSpec option : command.options()) {
            for (String flag : option.names()) {
                flags.add(name + " " + flag + " takes " + option.arity());
                if (option.completionCandidates() != null) {
                    option.completionCandidates().forEach(value -> flags.add(name + " " + flag + "=" + value));
                }
            }
        }
        command.positionalParameters()
                .forEach(operand -> flags.add(name + " operand " + operand.index() + " takes " + operand.arity()));
        command.subcommands().values().forEach(subcommand -> flags.addAll(flagsOf(subcommand.getCommandSpec())));
        return flags;
    }
}
