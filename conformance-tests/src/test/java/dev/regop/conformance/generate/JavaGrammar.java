package dev.regop.conformance.generate;

import dev.regop.Pattern;
import dev.regop.conformance.model.Regex;
import java.util.List;
import java.util.function.Function;

/** Writes one random pattern in Java syntax. It reaches every construct and flag, and now and then a syntax error. */
public final class JavaGrammar {
    private static final List<Integer> FLAGS = List.of(
            Pattern.CASE_INSENSITIVE,
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE,
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE,
            Pattern.UNICODE_CASE,
            Pattern.MULTILINE,
            Pattern.MULTILINE,
            Pattern.DOTALL,
            Pattern.UNIX_LINES,
            Pattern.COMMENTS,
            Pattern.CANON_EQ,
            Pattern.UNICODE_CHARACTER_CLASS);
    private static final List<String> QUANTIFIERS =
            Atoms.words("* * * * + + + + ? ? ? {2} {3} {1} {0} {0,1} {0,2} {1,2} {1,3} {2,4} {2,} {1,} {0,} {3,9}");
    private static final List<String> LOOKAROUNDS = Atoms.words("(?= (?! (?<= (?<!");

    private final Dice dice;
    private final Atoms atoms;
    private final int flags;
    private final boolean backReferences;
    private int groups;
    private int names;

    private JavaGrammar(Dice dice, boolean backReferences) {
        this.dice = dice;
        this.backReferences = backReferences;
        this.atoms = new Atoms(dice, Alphabets.forPattern(dice));
        int chosen = dice.percent(1) ? Pattern.LITERAL : 0;
        while (dice.percent(35)) {
            chosen |= dice.oneOf(FLAGS);
        }
        this.flags = chosen;
    }

    /** A pattern of a few nodes, which may be refused. */
    public static Regex small(Dice dice) {
        JavaGrammar grammar = new JavaGrammar(dice, true);
        return new Regex(grammar.smallText(), grammar.flags);
    }

    /** A valid pattern: small, or in a shape that the optimisations look for. */
    public static Regex valid(Dice dice, boolean backReferences) {
        return retry(dice, backReferences, grammar -> dice.percent(55) ? grammar.smallText() : grammar.optimisable());
    }

    /** A valid pattern of hundreds of nodes. */
    static Regex big(Dice dice) {
        return retry(dice, true, grammar -> grammar.assembly(dice.between(30, 150)));
    }

    private static Regex retry(Dice dice, boolean backReferences, Function<JavaGrammar, String> writer) {
        while (true) {
            JavaGrammar grammar = new JavaGrammar(dice, backReferences);
            Regex regex = new Regex(writer.apply(grammar), grammar.flags);
            if (regex.parses()) {
                return regex;
            }
        }
    }

    private String smallText() {
        return alternation(dice.between(2, 12));
    }

    /** {@code size} is about the number of atoms to write. */
    private String alternation(int size) {
        int choices = dice.percent(70) ? 1 : dice.between(2, 3);
        return dice.join(choices, choices, "|", () -> dice.percent(5) ? "" : sequence(Math.max(1, size / choices)));
    }

    private String sequence(int size) {
        int pieces = dice.between(1, Math.min(size, 4));
        return dice.join(pieces, pieces, "", () -> piece(size / pieces) + blank());
    }

    private String piece(int size) {
        boolean grouped = dice.percent(size > 1 ? 75 : 12);
        String atom = grouped ? group(Math.max(1, size - 1)) : atom();
        return dice.percent(grouped ? 50 : 35) ? atom + blank() + quantifier() : atom;
    }

    private String quantifier() {
        String stacked = dice.percent(1) ? "{2}" : "";
        return dice.oneOf(QUANTIFIERS) + dice.oneOf(List.of("", "", "", "", "?", "?", "+")) + stacked;
    }

    private String group(int size) {
        int kind = dice.below(20);
        if (kind < 8) {
            groups++;
            return (kind == 0 ? "(?<n" + ++names + ">" : "(") + alternation(size) + ")";
        }
        String opening = kind < 13 ? "(?:" : kind < 14 ? "(?" + inlineFlags() + ":" : "(?>";
        return (kind < 16 ? opening : dice.oneOf(LOOKAROUNDS)) + alternation(size) + ")";
    }

    private String atom() {
        int kind = dice.below(100);
        if (kind < 8 && backReferences && (groups > 0 || kind == 0)) {
            return names > 0 && dice.percent(50)
                    ? "\\k<n" + dice.between(1, names) + ">"
                    : "\\" + dice.between(1, groups == 0 || dice.percent(15) ? groups + 1 : groups);
        }
        if (kind < 48) {
            return atoms.character();
        } else if (kind < 55) {
            return atoms.word(2, 4);
        } else if (kind < 82) {
            return atoms.set();
        } else if (kind < 93) {
            return atoms.assertion();
        } else if (kind < 96) {
            return dice.percent(60) ? "\\R" : "\\X";
        }
        return kind < 98 ? atoms.quoted() : "(?" + inlineFlags() + ")";
    }

    private String inlineFlags() {
        String on = dice.join(0, 2, "", this::flagLetter);
        return dice.percent(25) ? on + "-" + flagLetter() : on;
    }

    private String flagLetter() {
        return Character.toString(dice.codePointOf("iiimsduxUc"));
    }

    private String blank() {
        return (flags & Pattern.COMMENTS) != 0 && dice.percent(25) ? dice.oneOf(List.of(" ", "\t", "#c\n")) : "";
    }

    /** Literals, word lists and loops side by side, as in the patterns that people write. */
    private String optimisable() {
        String parts = dice.join(1, 4, "", () -> {
            String part = optimisablePart();
            return switch (dice.below(12)) {
                case 0, 1 -> capture(part);
                case 2 -> "(?:" + capture(part) + atoms.character() + quantifier() + ")" + quantifier();
                case 3 -> dice.oneOf(LOOKAROUNDS) + capture(part) + ")";
                default -> part;
            };
        });
        return (dice.percent(12) ? atoms.assertion() : "") + parts + (dice.percent(15) ? atoms.assertion() : "");
    }

    private String optimisablePart() {
        return switch (dice.below(10)) {
            case 0, 1 -> literal(dice.percent(25) ? 40 : 6);
            case 2 -> (dice.percent(50) ? "(?i:" : "(?iu:") + literal(12) + ")";
            case 3, 4 -> (dice.percent(20) ? "(?i:" : "(?:") + wordList() + ")";
            case 5 -> {
                String set = atoms.set();
                yield dice.join(2, 3, "", () -> set + quantifier());
            }
            case 6 -> piece(3);
            default -> atoms.set() + (dice.percent(10) ? "{" + dice.between(5, 70) + "}" : quantifier());
        };
    }

    private String literal(int maxLength) {
        return dice.percent(50)
                ? atoms.word(1, maxLength)
                : dice.join(1, maxLength, "", () -> Character.toString(dice.codePointOf("aeiknstqzHKS05=:/@")));
    }

    private String wordList() {
        List<String> prefixes = List.of("", literal(2), literal(5));
        return dice.join(2, dice.percent(15) ? 40 : 6, "|", () -> {
            String prefix = dice.oneOf(prefixes);
            return dice.percent(10) ? prefix : prefix + (dice.percent(7) ? piece(1) : literal(6));
        });
    }

    private String capture(String body) {
        groups++;
        return "(" + body + ")";
    }

    /** Joins small patterns so that the whole can still match: each has a way round it and a mark after it. */
    private String assembly(int parts) {
        if (parts <= 1) {
            String part;
            do {
                part = dice.percent(70) ? piece(4) : optimisablePart();
            } while (!new Regex("(?:" + part + ")", flags).parses());
            return "(?:" + part + "|~)" + (dice.percent(80) ? Character.toString(dice.codePointOf(";:=<>!%")) : "");
        }
        int ways = dice.between(2, Math.min(parts, dice.percent(20) ? 40 : 5));
        String body = dice.join(ways, ways, dice.percent(45) ? "|" : "", () -> assembly(parts / ways));
        return switch (dice.below(12)) {
            case 0, 1 -> capture(body);
            case 2, 3 -> "(?:" + body + ")" + quantifier();
            case 4 -> "(?>" + body + ")";
            case 5 -> dice.percent(50) ? "(?!" + body + ")" : "(?:(?=" + body + ").|)";
            default -> "(?:" + body + ")";
        };
    }
}
