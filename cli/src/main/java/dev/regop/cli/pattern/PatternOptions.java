package dev.regop.cli.pattern;

import dev.regop.Pattern;
import dev.regop.Tier;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Parameters;

/** A pattern as the first argument, and what it means. */
public final class PatternOptions extends DialectOptions {
    @Parameters(
            index = "0",
            paramLabel = "PATTERN",
            description = "A regular expression. Put -- before one that starts with a hyphen.")
    public String regex = "";

    @Override
    public Pattern compile(String argument, UnaryOperator<Pattern.Builder> options) {
        return super.compile(undamaged(argument), options);
    }

    public Pattern compile() {
        return compile(regex, UnaryOperator.identity());
    }

    public Pattern compile(Tier tier) {
        return compile(regex, builder -> builder.tier(tier));
    }
}
