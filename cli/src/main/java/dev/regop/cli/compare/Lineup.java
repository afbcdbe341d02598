package dev.regop.cli.compare;

import dev.regop.Pattern;
import dev.regop.Syntax;
import dev.regop.Tier;
import dev.regop.cli.io.UserError;
import dev.regop.cli.pattern.DialectOptions;
import java.time.Duration;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * The engines that can run one pattern.
 *
 * @param jdk null unless the syntax is Java's
 * @param timeout how long each may take over one line
 */
record Lineup(@Nullable Contender jdk, Contender interpreter, Contender compiled, Duration timeout) {

    /** Throws a {@link UserError} if one of the engines refuses the pattern. */
    static Lineup of(String regex, DialectOptions dialect, Duration timeout) {
        Pattern cold = dialect.compile(regex, builder -> builder.timeout(timeout).tier(Tier.INTERPRETED));
        Pattern hot = dialect.compile(regex, builder -> builder.timeout(timeout).tier(Tier.COMPILED));
        return new Lineup(
                dialect.syntax() == Syntax.JAVA ? Contender.of(compileWithJdk(regex, dialect.flags())) : null,
                Contender.of("interpreter", cold),
                Contender.of(Plan.of(hot).generatesCode() ? "generated code" : "compiled tier", hot),
                timeout);
    }

    private static java.util.regex.Pattern compileWithJdk(String regex, int flags) {
        try {
            return java.util.regex.Pattern.compile(regex, flags);
        } catch (PatternSyntaxException e) {
            throw new UserError(Contender.JDK + " refuses this pattern: " + e.getDescription(), e);
        }
    }

    List<Contender> all() {
        return jdk == null ? List.of(interpreter, compiled) : List.of(jdk, interpreter, compiled);
    }
}
