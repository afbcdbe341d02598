package dev.regop;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is written in place of a {@link Pattern}: its text and its builder's choices, never its program. Reading it
 * back is an ordinary compile. The name of this class and of its fields are part of the format.
 *
 * <p>Only the options that were chosen are written, by name. So a new option or syntax needs no new version, and a
 * reader refuses just the patterns that use something it does not know.
 */
final class SerialForm implements Serializable {
    private static final long serialVersionUID = 1;

    /** Goes up only when the same fields come to mean something else. */
    private static final int VERSION = 1;

    private final int version;
    private final String regex;
    private final int flags;

    /** Names and values, in turn. */
    private final String[] options;

    SerialForm(int version, String regex, int flags, String... options) {
        this.version = version;
        this.regex = regex;
        this.flags = flags;
        this.options = options;
    }

    static SerialForm of(String regex, int flags, Settings settings) {
        return new SerialForm(VERSION, regex, flags, optionsOf(settings).toArray(new String[0]));
    }

    /** The syntax and each other option that was chosen: names and values, in turn. */
    static List<String> optionsOf(Settings settings) {
        List<String> options = new ArrayList<>();
        add(options, "syntax", settings.syntax());
        WordBoundary boundary = settings.wordBoundary();
        add(options, "wordBoundary", boundary == WordBoundary.RUNNING_JDK ? null : boundary);
        add(options, "requireLinear", settings.requireLinear() ? true : null);
        add(options, "tier", settings.tier());
        add(options, "timeout", settings.timeout());
        add(options, "stepLimit", settings.stepLimit());
        add(options, "interruptible", settings.interruptible());
        return options;
    }

    private static void add(List<String> options, String name, @Nullable Object value) {
        if (value != null) {
            options.add(name);
            options.add(value.toString());
        }
    }

    private Object readResolve() throws InvalidObjectException {
        try {
            return compile();
        } catch (IllegalArgumentException | DateTimeParseException e) {
            InvalidObjectException invalid = new InvalidObjectException("Cannot read a Pattern: " + e.getMessage());
            invalid.initCause(e);
            throw invalid;
        }
    }

    private Pattern compile() {
        if (version != VERSION) {
            throw new IllegalArgumentException(
                    "it has format version " + version + ", and this regop reads " + VERSION);
        }
        Pattern.Builder builder = Pattern.builder(present(regex)).flags(flags);
        if (present(options).length % 2 != 0) {
            throw new IllegalArgumentException("an option has no value");
        }
        for (int i = 0; i < options.length; i += 2) {
            builder.choose(present(options[i]), present(options[i + 1]));
        }
        return builder.compile();
    }

    /** A damaged stream can put null anywhere. */
    private static <T> T present(@Nullable T part) {
        if (part == null) {
            throw new IllegalArgumentException("a part of it is missing");
        }
        return part;
    }
}
