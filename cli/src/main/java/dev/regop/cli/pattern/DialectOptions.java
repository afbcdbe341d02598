package dev.regop.cli.pattern;

import dev.regop.Pattern;
import dev.regop.Syntax;
import dev.regop.cli.io.UserError;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the text of a pattern means, as every subcommand is told. */
public class DialectOptions {
    /** What the JVM makes of argument bytes that the locale's encoding lacks. */
    public static final char UNDECODABLE = '\uFFFD';

    @Option(
            names = {"-i", "--ignore-case"},
            description = "Match letters in either case.")
    boolean ignoreCase;

    @Option(
            names = {"-G", "--basic-regexp"},
            description = "Read the pattern as GNU grep does by default.")
    boolean basic;

    @Option(
            names = {"-E", "--extended-regexp"},
            description = "Read the pattern as GNU grep -E does.")
    boolean extended;

    @Option(
            names = {"-P", "--perl-regexp"},
            description = "Read the pattern as Perl does.")
    boolean perl;

    @Option(
            names = "--syntax",
            paramLabel = "NAME",
            converter = SyntaxNames.class,
            completionCandidates = SyntaxNames.class,
            description = "The dialect: ${COMPLETION-CANDIDATES}. The default is java.")
    @Nullable
    Syntax named;

    public Syntax syntax() {
        List<Syntax> chosen = Stream.of(
                        named,
                        basic ? Syntax.GNU_BASIC : null,
                        extended ? Syntax.GNU_EXTENDED : null,
                        perl ? Syntax.PERL : null)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        if (chosen.size() > 1) {
            throw new UserError("the options ask for more than one syntax");
        }
        return chosen.isEmpty() ? Syntax.JAVA : chosen.get(0);
    }

    public boolean namesSyntax() {
        return named != null || basic || extended || perl;
    }

    /** Input is UTF-8, so the dialects that have locales get a UTF-8 locale. */
    public int flags() {
        int locale =
                switch (syntax()) {
                    case POSIX_BASIC, POSIX_EXTENDED, GNU_BASIC, GNU_EXTENDED -> Pattern.UNICODE_CHARACTER_CLASS;
                    case JAVA, PERL -> 0;
                };
        return locale | (ignoreCase ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0);
    }

    /**
     * Compiles {@code regex} with more {@code options}.
     *
     * @throws UserError if it is malformed, with the {@link PatternSyntaxException} as its cause if there is one
     */
    public Pattern compile(String regex, UnaryOperator<Pattern.Builder> options) {
        try {
            String text = basic || extended ? GrepPatterns.respell(regex, syntax()) : regex;
            return options.apply(Pattern.builder(text).syntax(syntax()).flags(flags()))
                    .compile();
        } catch (PatternSyntaxException e) {
            throw new UserError(withCaret(e), e);
        } catch (IllegalArgumentException e) {
            throw new UserError(String.valueOf(e.getMessage()), e); // A bad system property.
        }
    }

    /** Returns a pattern from the command line, unless the JVM could not decode it. */
    protected static String undamaged(String argument) {
        if (argument.indexOf(UNDECODABLE) >= 0) {
            throw new UserError("the pattern has bytes that are no characters in this locale;"
                    + " use a UTF-8 locale, or in Java syntax an escape such as \\x{E9}");
        }
        return argument;
    }

    /** Control characters are shown as spaces, so that the pattern takes one line and the caret is in its column. */
    private static String withCaret(PatternSyntaxException e) {
        StringBuilder shown = new StringBuilder();
        e.getPattern().codePoints().forEach(c -> shown.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return e.getDescription() + "\n  " + shown + "\n  " + " ".repeat(Math.max(0, e.getIndex())) + "^";
    }
}
