package dev.regop.cli.io;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --encoding}, for every subcommand that reads files. */
public final class EncodingOption {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Read the searched files in this encoding, such as utf-16le or shift_jis, and do not guess.")
    @Nullable
    String name;

    /** The file that {@code argument} names, to be read in the chosen encoding. */
    public Source source(String argument) {
        return new Source(argument, charset());
    }

    /** Null if the encoding is to be guessed. */
    public @Nullable Charset charset() {
        try {
            return name == null ? null : Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new UserError("--encoding: '" + name + "' is no known encoding; try utf-8 or windows-1252", e);
        }
    }
}
