package dev.regop.cli.pattern;

import dev.regop.Matcher;
import dev.regop.Pattern;
import dev.regop.Syntax;
import dev.regop.cli.io.UserError;
import java.util.StringJoiner;

/** Respells what GNU grep takes with {@code -G} and {@code -E} in the stricter syntax of the GNU C library. */
final class GrepPatterns {
    /** Matching escapes and bracket expressions whole keeps the other choices from looking inside them. */
    private static final Pattern TOKEN = Pattern.compile("""
            (?<reference> \\\\[1-9] )
            | \\\\.
            | (?<bareClass> \\[ \\^? :[a-z]+: ] )
            | \\[ \\^?+ ]?+ (?: \\[:.*?:] | \\[=.*?=] | \\[\\..*?\\.] | [^]] )*+ ]
            | (?<loneBrace> \\{ (?! [0-9,]*+ } ) )
            | (?<stackedStar> (?<= \\* | \\\\[+?}] ) \\* )
            """, Pattern.COMMENTS | Pattern.DOTALL);

    private static final int LAST_REFERABLE_GROUP = 9;

    private final Syntax syntax;
    private int earlierGroups;

    private GrepPatterns(Syntax syntax) {
        this.syntax = syntax;
    }

    /** Each line of {@code patterns} is a pattern of its own, and becomes an alternative. */
    static String respell(String patterns, Syntax syntax) {
        GrepPatterns respeller = new GrepPatterns(syntax);
        StringJoiner alternatives = new StringJoiner(syntax == Syntax.GNU_BASIC ? "\\|" : "|");
        for (String line : patterns.split("\n", -1)) {
            // Compiled alone too, so that no line can close what another left open.
            Pattern alone = Pattern.builder(new GrepPatterns(syntax).line(line))
                    .syntax(syntax)
                    .compile();
            alternatives.add(respeller.line(line));
            respeller.earlierGroups += alone.matcher("").groupCount();
        }
        return alternatives.toString();
    }

    private String line(String line) {
        Matcher tokens = TOKEN.matcher(line);
        return tokens.replaceAll(match -> Matcher.quoteReplacement(token(tokens)));
    }

    private String token(Matcher token) {
        if (token.group("reference") != null) {
            return renumbered(token.group().charAt(1) - '0');
        }
        if (token.group("bareClass") != null) {
            throw new UserError("a class needs two pairs of brackets, as in [[:space:]], but this is " + token.group());
        }
        if (token.group("loneBrace") != null && syntax == Syntax.GNU_EXTENDED) {
            return "\\{";
        }
        if (token.group("stackedStar") != null && syntax == Syntax.GNU_BASIC) {
            return "\\+\\?";
        }
        return token.group();
    }

    private String renumbered(int group) {
        if (earlierGroups + group > LAST_REFERABLE_GROUP) {
            throw new UserError("a back-reference must be to one of the first nine groups of all the pattern's lines");
        }
        return "\\" + (earlierGroups + group);
    }
}
