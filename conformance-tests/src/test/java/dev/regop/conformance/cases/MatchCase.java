package dev.regop.conformance.cases;

import dev.regop.Pattern;
import dev.regop.Syntax;
import dev.regop.conformance.model.Regex;
import java.util.List;

/**
 * A row of java.tsv, perl.tsv, posix.tsv, gnu.tsv or manuals.tsv.
 *
 * @param expected the groups of the first match, {@code NOMATCH} or {@code ERROR}
 */
public record MatchCase(String id, Regex regex, String subject, String expected) {
    public static List<MatchCase> read(String file) {
        return of(CaseFile.rows(file));
    }

    static List<MatchCase> of(List<List<String>> rows) {
        return rows.stream()
                .map(row -> new MatchCase(
                        row.get(0),
                        new Regex(row.get(3), flags(row.get(2)), Syntax.valueOf(row.get(1))),
                        row.get(4),
                        row.get(5)))
                .toList();
    }

    private static int flags(String letters) {
        return letters.chars().map(MatchCase::flag).reduce(0, (a, b) -> a | b);
    }

    private static int flag(int letter) {
        return switch (letter) {
            case '-' -> 0;
            case 'i' -> Pattern.CASE_INSENSITIVE;
            case 'm' -> Pattern.MULTILINE;
            case 's' -> Pattern.DOTALL;
            case 'x' -> Pattern.COMMENTS;
            default -> throw new IllegalArgumentException("Unknown flag in a case file: " + (char) letter);
        };
    }
}
