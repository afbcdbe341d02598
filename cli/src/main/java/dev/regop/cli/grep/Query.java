package dev.regop.cli.grep;

import dev.regop.Pattern;
import dev.regop.Syntax;
import dev.regop.Tier;
import dev.regop.cli.grep.MatchOptions.Text;
import dev.regop.cli.io.UserError;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The compiled patterns of one command: those that search a line, and a scout that searches many lines at once. */
final class Query {
    /** What a match must cover. */
    enum Extent {
        /** Whatever the pattern says. In Java and Perl syntax, that includes the edges of words for {@code -w}. */
        FREE,
        /** Whole words, in a syntax that has no lookaround to say so. */
        WORDS,
        LINE
    }

    private final MatchOptions options;
    private final Syntax syntax;
    private final Spelling spelling;
    private final List<Pattern> patterns = new ArrayList<>();
    private final @Nullable Pattern scout;

    Query(List<Text> texts, MatchOptions options, boolean forMuchText) {
        this.options = options;
        this.syntax = options.syntax();
        this.spelling = new Spelling(syntax);
        List<String> regexes = options.fixed ? quoted(texts) : regexes(texts);
        if (options.fixed) {
            addChoice(regexes);
        } else {
            addAll(texts);
        }
        scout = !regexes.isEmpty() && (options.fixed || regexes.stream().allMatch(spelling::isPlain))
                ? scoutFor(regexes, forMuchText)
                : null;
    }

    /** A line matches if one of these does. */
    List<Pattern> patterns() {
        return patterns;
    }

    /** Matches, in a run of lines, wherever one of the patterns matches in a line. Null if there is no such pattern. */
    @Nullable
    Pattern scout() {
        return scout;
    }

    /** Tells whether every match of the scout that stays within a line is a match of that line. */
    boolean trustsScout() {
        return !options.wholeWords && !options.wholeLines;
    }

    /** Without a timeout, a pattern that is plain enough for a scout only stops at a limit that a system property sets. */
    boolean mayPassLimit() {
        return scout == null || options.timeout() != null;
    }

    Extent extent() {
        return options.wholeLines ? Extent.LINE : options.wholeWords && prefersLongest() ? Extent.WORDS : Extent.FREE;
    }

    /** Tells whether the longest of the matches that start at one place wins, and not the first. */
    boolean prefersLongest() {
        return spelling.isPosix();
    }

    private static List<String> regexes(List<Text> texts) {
        return texts.stream().map(Text::regex).toList();
    }

    /** The longest come first, so that the first to match is the longest. */
    private List<String> quoted(List<Text> texts) {
        return regexes(texts).stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .map(syntax::quote)
                .toList();
    }

    /** Neighbours become one choice where they can. A pattern with groups stays alone, so that they keep their numbers. */
    private void addAll(List<Text> texts) {
        List<String> choices = new ArrayList<>();
        for (Text text : texts) {
            if (compileAlone(text).matcher("").groupCount() == 0 && spelling.isPlain(text.regex())) {
                choices.add(text.regex());
            } else {
                addChoice(choices);
                choices.clear();
                addChoice(List.of(text.regex()));
            }
        }
        addChoice(choices);
    }

    private void addChoice(List<String> choices) {
        if (!choices.isEmpty()) {
            String regex = spelling.anyOf(choices);
            patterns.add(compile(options.wholeWords && extent() == Extent.FREE ? spelling.asWords(regex) : regex));
        }
    }

    /** An error then shows the pattern as it was written, and no pattern can close what another left open. */
    private Pattern compileAlone(Text text) {
        try {
            return compile(text.regex());
        } catch (UserError e) {
            throw new UserError(text.origin() + e.getMessage(), e);
        }
    }

    private @Nullable Pattern scoutFor(List<String> regexes, boolean forMuchText) {
        try {
            return compile(spelling.anyOf(regexes), builder -> {
                builder.flags(flags() | Pattern.MULTILINE);
                return forMuchText ? builder.tier(Tier.COMPILED) : builder;
            });
        } catch (UserError e) {
            return null; // Two patterns give a group the same name, or together they pass a limit.
        }
    }

    private Pattern compile(String regex) {
        return compile(regex, builder -> builder.flags(flags()));
    }

    private Pattern compile(String regex, UnaryOperator<Pattern.Builder> more) {
        Duration timeout = options.timeout();
        return options.compile(regex, builder -> more.apply(timeout == null ? builder : builder.timeout(timeout)));
    }

    private int flags() {
        return options.flags() | (syntax == Syntax.JAVA ? Pattern.UNIX_LINES : 0);
    }
}
