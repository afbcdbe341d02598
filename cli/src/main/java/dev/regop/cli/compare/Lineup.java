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
record Lineup(java.util.regex.@Nullable Pattern jdk, Pattern interpreted, Pattern compiled, Duration timeout) {

    /** Throws a {@link UserError} if one of the engines refuses the pattern. The flags replace the dialect's. */
    static Lineup of(String regex, int flags, DialectOptions dialect, Duration timeout) {
        Pattern interpreted = dialect.compile(
                regex, builder -> builder.flags(flags).timeout(timeout).tier(Tier.INTERPRETED));
        Pattern compiled = dialect.compile(
                regex, builder -> builder.flags(flags).timeout(timeout).tier(Tier.COMPILED));
        return new Lineup(
                dialect.syntax() == Syntax.JAVA ? compileWithJdk(regex, flags) : null, interpreted, compiled, timeout);
    }

    private static java.util.regex.Pattern compileWithJdk(String regex, int flags) {
        try {
            return java.util.regex.Pattern.compile(regex, flags);
        } catch (PatternSyntaxException e) {
            throw new UserError(Contender.JDK + " refuses this pattern: " + e.getDescription(), e);
        }
    }

    /** Regop once the pattern is hot. A few patterns get no code, and stay in the interpreter even then. */
    Contender hot() {
        return Contender.of(compiled.inspect().generatesCode() ? "generated code" : "compiled tier", compiled);
    }

    List<Contender> all() {
        Contender cold = Contender.of("interpreter", interpreted);
        return jdk == null ? List.of(cold, hot()) : List.of(Contender.of(jdk), cold, hot());
    }
}
