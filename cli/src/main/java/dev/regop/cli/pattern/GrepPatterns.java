package dev.regop.cli.pattern;

import dev.regop.Matcher;
import dev.regop.Pattern;
import dev.regop.Syntax;
import dev.regop.cli.io.UserError;

/** Respells what GNU grep takes with {@code -G} and {@code -E} in the stricter syntax of the GNU C library. */
final class GrepPatterns {
    /** Matching escapes and bracket expressions whole keeps the other choices from looking inside them. */
    private static final Pattern TOKEN = Pattern.compile("""
            \\\\.
            | (?<bareClass> \\[ \\^? :[a-z]+: ] )
            | \\[ \\^?+ ]?+ (?: \\[:.*?:] | \\[=.*?=] | \\[\\..*?\\.] | [^]] )*+ ]
            | (?<loneBrace> \\{ (?! [0-9,]*+ } ) )
            | (?<stackedStar> (?<= \\* | \\\\[+?}] ) \\* )
            """, Pattern.COMMENTS | Pattern.DOTALL);

    private GrepPatterns() {}

    static String respell(String pattern, Syntax syntax) {
        Matcher tokens = TOKEN.matcher(pattern);
        return tokens.replaceAll(match -> Matcher.quoteReplacement(token(tokens, syntax)));
    }

    private static String token(Matcher token, Syntax syntax) {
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
}
