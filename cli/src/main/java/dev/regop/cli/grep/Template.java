package dev.regop.cli.grep;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.regop.Matcher;
import dev.regop.Pattern;
import dev.regop.cli.io.UserError;
import java.util.ArrayList;
import java.util.List;

/**
 * The argument of {@code --replace}. The library's replacements build a whole line in memory and are checked at the
 * first match. This one is checked before any file is read, and is written piece by piece.
 */
final class Template {
    /** Where UTF-8 goes. */
    interface Sink {
        void write(byte[] bytes, int from, int to);
    }

    private interface Piece {
        void write(Matcher match, Line line, Sink out);
    }

    private static final Pattern TOKEN = Pattern.compile("""
            \\$ (?: (?<digits> \\d{1,9} ) | \\{ (?: (?<number> \\d{1,9} ) | (?<name> [^}]+ ) ) } )
            | \\\\ (?<escaped> [nt] | [^\\p{Alnum}] )
            | (?<text> [^$\\\\]+ )
            | .
            """, Pattern.COMMENTS);

    private final List<Piece> pieces = new ArrayList<>();
    private final List<Pattern> patterns;

    /** Each of the patterns must have every group that the template names. */
    Template(String source, List<Pattern> patterns) {
        this.patterns = patterns;
        Matcher token = TOKEN.matcher(source);
        while (token.find()) {
            pieces.add(piece(token));
        }
    }

    void write(Matcher match, Line line, Sink out) {
        for (Piece piece : pieces) {
            piece.write(match, line, out);
        }
    }

    private Piece piece(Matcher token) {
        String digits = token.group("digits");
        String number = token.group("number");
        String name = token.group("name");
        String escaped = token.group("escaped");
        if (digits != null) {
            return numberedThenText(digits);
        }
        if (number != null) {
            return numbered(Integer.parseInt(number));
        }
        if (name != null) {
            return named(name);
        }
        if (escaped != null) {
            return text(escaped.replace('n', '\n').replace('t', '\t'));
        }
        if (token.group("text") == null) {
            throw new UserError("--replace: a stray " + token.group() + " at character " + token.end()
                    + "; write $1 or ${name} for a group, and \\$, \\\\, \\t or \\n for those characters");
        }
        return text(token.group());
    }

    private static Piece text(String text) {
        byte[] utf8 = text.getBytes(UTF_8);
        return (match, line, out) -> out.write(utf8, 0, utf8.length);
    }

    /** As in Java, takes digits for as long as they name a group: with one group, {@code $10} is {@code $1} and a 0. */
    private Piece numberedThenText(String digits) {
        int length = digits.length();
        while (length > 1 && !hasGroup(Integer.parseInt(digits, 0, length, 10))) {
            length--;
        }
        Piece group = numbered(Integer.parseInt(digits, 0, length, 10));
        Piece rest = text(digits.substring(length));
        return (match, line, out) -> {
            group.write(match, line, out);
            rest.write(match, line, out);
        };
    }

    private boolean hasGroup(int group) {
        return patterns.stream().allMatch(p -> group <= p.matcher("").groupCount());
    }

    private Piece numbered(int group) {
        require(hasGroup(group), String.valueOf(group));
        return (match, line, out) -> copy(line, match.start(group), match.end(group), out);
    }

    private Piece named(String name) {
        require(patterns.stream().allMatch(p -> p.namedGroups().containsKey(name)), "named " + name);
        return (match, line, out) -> copy(line, match.start(name), match.end(name), out);
    }

    private void require(boolean exists, String group) {
        if (!exists) {
            throw new UserError(
                    "--replace: " + (patterns.size() == 1 ? "the" : "a") + " pattern has no group " + group);
        }
    }

    /** A group that took no part adds nothing. */
    private static void copy(Line line, int start, int end, Sink out) {
        if (start >= 0) {
            out.write(line.bytes(), line.start() + start, line.start() + end);
        }
    }
}
