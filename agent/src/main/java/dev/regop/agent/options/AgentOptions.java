package dev.regop.agent.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The options after {@code -javaagent:regop-agent.jar=}, which commas separate.
 *
 * @param timeoutMillis 0 if there is none
 * @param excluded the patterns of the file, as they are written there
 */
public record AgentOptions(
        boolean verifies, boolean isEager, @Nullable Path report, long timeoutMillis, Set<String> excluded) {

    /** A year. A deadline in nanoseconds must not overflow. */
    private static final long LONGEST_TIMEOUT = 365L * 24 * 60 * 60 * 1000;

    /** Throws an {@link IllegalArgumentException} that names a bad option. */
    public static AgentOptions parse(String arguments) {
        boolean verifies = false;
        boolean isEager = false;
        Path report = null;
        long timeoutMillis = 0;
        Set<String> excluded = Set.of();
        Set<String> given = new HashSet<>();
        for (String option : arguments.isEmpty() ? new String[0] : arguments.split(",", -1)) {
            int equals = option.indexOf('=');
            String name = equals < 0 ? option : option.substring(0, equals);
            String value = equals < 0 ? null : option.substring(equals + 1);
            switch (name) {
                case "verify" -> verifies = flag(option, value);
                case "eager" -> isEager = flag(option, value);
                case "report" -> report = file(option, value);
                case "timeout" -> timeoutMillis = millis(option, value);
                case "exclude" -> excluded = lines(option, file(option, value));
                default -> throw bad(option, "the options are verify, eager, report=FILE, timeout=MS and exclude=FILE");
            }
            if (!given.add(name)) {
                throw bad(option, name + " is given twice");
            }
        }
        return new AgentOptions(verifies, isEager, report, timeoutMillis, excluded);
    }

    /** A file has one pattern on each line, so a line break in a pattern is listed as its escape. */
    public boolean excludes(String regex) {
        return !excluded.isEmpty()
                && excluded.contains(regex.replace("\n", "\\n").replace("\r", "\\r"));
    }

    private static boolean flag(String option, @Nullable String value) {
        if (value != null) {
            throw bad(option, "it takes no value");
        }
        return true;
    }

    private static Path file(String option, @Nullable String value) {
        if (value == null || value.isEmpty()) {
            throw bad(option, "it needs the name of a file");
        }
        try {
            return Path.of(
                    value.contains("%p")
                            ? value.replace("%p", "" + ProcessHandle.current().pid())
                            : value);
        } catch (InvalidPathException e) {
            throw bad(option, e.getReason());
        }
    }

    private static long millis(String option, @Nullable String value) {
        long millis;
        try {
            millis = value == null ? 0 : Long.parseLong(value);
        } catch (NumberFormatException e) {
            millis = 0;
        }
        if (millis <= 0) {
            throw bad(option, "it needs a positive whole number of milliseconds");
        }
        return Math.min(millis, LONGEST_TIMEOUT);
    }

    private static Set<String> lines(String option, Path file) {
        try {
            List<String> lines = new ArrayList<>(Files.readAllLines(file));
            if (!lines.isEmpty() && lines.get(0).startsWith("\uFEFF")) {
                lines.set(0, lines.get(0).substring(1));
            }
            return Set.copyOf(lines);
        } catch (NoSuchFileException e) {
            throw bad(option, "there is no such file");
        } catch (IOException e) {
            throw bad(option, "the file cannot be read as UTF-8: " + e);
        }
    }

    public static IllegalArgumentException bad(String option, String cause) {
        return new IllegalArgumentException("bad option \"" + option + "\": " + cause);
    }
}
