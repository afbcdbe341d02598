package dev.regop.cli;

import dev.regop.cli.io.UserError;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Tells options from their values as getopt does. Left to itself, picocli drops the {@code =} of {@code -e=1}, refuses a
 * value that looks like an option, and takes {@code -2} for an operand.
 */
final class Arguments {
    /** Stands for the {@code --} that ends the options, so that another can be a value. No argument can hold a NUL. */
    private static final String END_OF_OPTIONS = "\0";

    private final CommandSpec command;

    /** The option that {@code -NUM} is short for, if the command has it. */
    private final @Nullable OptionSpec context;

    private final Deque<String> unread;
    private final List<String> spelled = new ArrayList<>();

    private Arguments(CommandSpec command, String[] args) {
        this.command = command;
        this.context = command.optionsMap().get("--context");
        this.unread = new ArrayDeque<>(List.of(args));
    }

    /** Spells the arguments so that {@code commands} cannot mistake them, and sets it up to read that spelling. */
    static String[] spellFor(CommandLine commands, String[] args) {
        CommandLine subcommand =
                args.length == 0 ? null : commands.getSubcommands().get(args[0]);
        if (subcommand == null) {
            return args;
        }
        subcommand.setEndOfOptionsDelimiter(END_OF_OPTIONS).setAllowOptionsAsOptionParameters(true);
        return new Arguments(subcommand.getCommandSpec(), args).spell();
    }

    private String[] spell() {
        while (!unread.isEmpty()) {
            String argument = unread.remove();
            if (argument.equals("--")) {
                spelled.add(END_OF_OPTIONS);
                break;
            } else if (argument.startsWith("-") && !argument.startsWith("--") && argument.length() > 1) {
                spellCluster(argument);
            } else {
                spelled.add(argument);
                if (needsValue(command.optionsMap().get(argument))) {
                    passValue();
                }
            }
        }
        spelled.addAll(unread);
        return spelled.toArray(String[]::new);
    }

    /** Takes apart a run of short options, such as {@code -n2e=1}. */
    private void spellCluster(String cluster) {
        List<String> parts = new ArrayList<>();
        int at = 1;
        while (at < cluster.length()) {
            int afterDigits = afterDigits(cluster, at);
            if (context != null && afterDigits > at) {
                parts.add(context.longestName() + "=" + cluster.substring(at, afterDigits));
                at = afterDigits;
                continue;
            }
            OptionSpec option = command.findOption(cluster.charAt(at++));
            if (option == null) {
                passUnknown(cluster);
                return;
            }
            parts.add(option.longestName());
            if (needsValue(option)) {
                spelled.addAll(parts);
                addValue(option, cluster.substring(at));
                return;
            }
        }
        spelled.addAll(parts);
    }

    /** Picocli reports an unknown option, unless it can read the argument as a number, such as {@code -1.5}. */
    private void passUnknown(String cluster) {
        if (context != null && afterDigits(cluster, 1) > 1) {
            throw new UserError(
                    "Unknown option in '" + cluster + "'; put -e before a pattern that starts with a hyphen");
        }
        spelled.add(cluster);
    }

    private void addValue(OptionSpec option, String attached) {
        if (attached.isEmpty()) {
            passValue();
        } else {
            // No number starts with =, so -m=1 can only mean -m1.
            boolean isNumber = option.type() == long.class || option.type() == Long.class;
            spelled.add(isNumber && attached.startsWith("=") ? attached.substring(1) : attached);
        }
    }

    private void passValue() {
        if (!unread.isEmpty()) {
            spelled.add(unread.remove());
        }
    }

    private static boolean needsValue(@Nullable OptionSpec option) {
        return option != null && option.arity().min() > 0;
    }

    private static int afterDigits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
