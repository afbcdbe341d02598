package dev.regop.conformance.generate;

import dev.regop.Pattern;
import dev.regop.Syntax;
import dev.regop.conformance.model.Regex;
import dev.regop.ir.study.Shapes;
import dev.regop.ir.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Writes one random pattern in Perl's syntax. It reaches every construct and modifier, and now and then an error. Each
 * pattern draws on only some of the rarer families, so that it has several of one kind, which can then interact.
 */
public final class PerlGrammar {
    private static final List<Integer> FLAGS =
            List.of(Pattern.CASE_INSENSITIVE, Pattern.MULTILINE, Pattern.DOTALL, Pattern.COMMENTS);
    private static final List<String> QUANTIFIERS = List.of(
            "*",
            "*",
            "*",
            "*",
            "+",
            "+",
            "+",
            "+",
            "?",
            "?",
            "?",
            "?",
            "{2}",
            "{3}",
            "{1}",
            "{0}",
            "{0,1}",
            "{0,2}",
            "{1,2}",
            "{2,4}",
            "{2,}",
            "{0,}",
            "{,2}",
            "{ 1, 3 }");
    private static final List<String> BOUNDED = Atoms.words("? ? {2} {1,2} {,2}");
    private static final List<String> LOOKAHEADS =
            Atoms.words("(?= (?= (?= (?! (?! (?! (*pla: (*nla: (*positive_lookahead: (*negative_lookahead:");
    private static final List<String> LOOKBEHINDS =
            Atoms.words("(?<= (?<= (?<= (?<! (?<! (?<! (*plb: (*nlb: (*positive_lookbehind: (*negative_lookbehind:");
    private static final List<String> VERBS = Atoms.words("""
            (*PRUNE) (*PRUNE) (*PRUNE:m) (*SKIP) (*SKIP) (*SKIP:m) (*SKIP:m) (*SKIP:o) (*MARK:m) (*:m) (*:o) (*THEN) \
            (*THEN) (*THEN:m) (*COMMIT) (*COMMIT) (*COMMIT:m) (*FAIL) (*F) (*F:m) (*ACCEPT) (*ACCEPT) (*ACCEPT:m)\
            """);
    private static final List<String> MODIFIERS = Atoms.words("i i i m s x xx n a aa u p");
    private static final List<String> NAMES = Atoms.words("n n _x y_1");

    private final Dice dice;
    private final PerlAtoms atoms;
    private final List<Supplier<String>> rareAtoms = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final boolean conditionals;
    private int flags;
    private int groups;
    private boolean inLookbehind;

    private PerlGrammar(Dice dice) {
        this.dice = dice;
        boolean folding = dice.percent(15);
        this.atoms = new PerlAtoms(dice, folding);
        this.conditionals = dice.percent(20);
        flags = folding ? Pattern.CASE_INSENSITIVE : 0;
        while (dice.percent(30)) {
            flags |= dice.oneOf(FLAGS);
        }
        allow(25, this::backReference);
        allow(15, this::call);
        allow(18, () -> dice.oneOf(VERBS));
        allow(8, () -> "\\K");
    }

    private void allow(int percent, Supplier<String> family) {
        if (dice.percent(percent)) {
            rareAtoms.add(family);
        }
    }

    /** A pattern of a few nodes, which may be refused. */
    public static Regex small(Dice dice) {
        PerlGrammar grammar = new PerlGrammar(dice);
        return new Regex(grammar.pattern(), grammar.flags, Syntax.PERL);
    }

    /**
     * A valid pattern. Some are Java's read as Perl's, since those have the shapes that the optimisations look for.
     *
     * @param stateful whether it may have what rules out linear time, such as a back-reference or a verb
     */
    static Regex valid(Dice dice, boolean stateful) {
        return Stream.generate(() -> dice.percent(70)
                        ? small(dice)
                        : Regex.perl(JavaGrammar.valid(dice, stateful).text()))
                .filter(regex -> regex.parses() && (stateful || isStateless(regex)))
                .findFirst()
                .orElseThrow();
    }

    /** A valid pattern of hundreds of nodes, which generated code can run. */
    static Regex big(Dice dice) {
        Supplier<String> part = () -> "(?:" + valid(dice, false).text() + ")" + dice.oneOf(List.of("", "?", "?", "|"));
        return Stream.generate(() -> Regex.perl(dice.join(10, 30, "", part)))
                .filter(Regex::parses)
                .findFirst()
                .orElseThrow();
    }

    private static boolean isStateless(Regex regex) {
        return Shapes.all(regex.parse().root(), Node.class).stream().noneMatch(Shapes::isStateful);
    }

    private String pattern() {
        String modifiers = dice.percent(12) ? "(?" + modifiers() + ")" : "";
        String definitions = dice.percent(3) ? "(?(DEFINE)" + capture(3) + ")" : "";
        String first = !rareAtoms.isEmpty() && dice.percent(40) ? capture(dice.between(1, 4)) : "";
        return modifiers + definitions + first + alternation(dice.between(2, 10));
    }

    /** {@code size} is about the number of atoms to write. */
    private String alternation(int size) {
        int choices = dice.percent(65) ? 1 : dice.between(2, 3);
        return dice.join(choices, choices, "|", () -> dice.percent(5) ? "" : sequence(Math.max(1, size / choices)));
    }

    private String sequence(int size) {
        int pieces = dice.between(1, Math.min(size + 1, 4));
        return dice.join(pieces, pieces, "", () -> piece(size / pieces) + blank());
    }

    private String piece(int size) {
        if (!rareAtoms.isEmpty() && dice.percent(22)) {
            return dice.oneOf(rareAtoms).get() + (dice.percent(10) ? quantifier() : "");
        }
        boolean grouped = dice.percent(size > 1 ? 75 : 10);
        String atom = grouped ? group(Math.max(1, size - 1)) : atom();
        return dice.percent(grouped ? 45 : 30) ? atom + blank() + quantifier() : atom;
    }

    private String quantifier() {
        String count = dice.oneOf(inLookbehind && dice.percent(95) ? BOUNDED : QUANTIFIERS);
        return count + dice.oneOf(List.of("", "", "", "", "", "?", "?", "+"));
    }

    private String atom() {
        int kind = dice.below(100);
        if (kind < 45) {
            return atoms.character();
        } else if (kind < 58) {
            return dice.percent(2) ? "\\Q" + dice.oneOf(List.of("a", "a.", "*b", "( ")) + "\\E" : atoms.word();
        } else if (kind < 85) {
            return atoms.set();
        } else if (kind < 94) {
            return atoms.assertion();
        }
        return kind < 97 ? dice.oneOf(List.of("\\R", "\\R", "\\X")) : "(?" + modifiers() + ")";
    }

    private String group(int size) {
        if (conditionals && dice.percent(40)) {
            return "(?" + condition() + sequence(size) + (dice.percent(70) ? "|" + sequence(size) : "") + ")";
        }
        int kind = dice.below(22);
        if (kind < 9) {
            return capture(size);
        } else if (kind < 13) {
            return "(?:" + alternation(size) + ")";
        } else if (kind < 15) {
            return (dice.percent(80) ? "(?>" : "(*atomic:") + alternation(size) + ")";
        } else if (kind < 16) {
            return "(?" + modifiers() + ":" + alternation(size) + ")";
        }
        return kind < 18 ? branchReset(size) : lookaround(size);
    }

    private String capture(int size) {
        groups++;
        if (dice.percent(70)) {
            return "(" + alternation(size) + ")";
        }
        String name = dice.oneOf(NAMES);
        names.add(name);
        return oneOf("(?<@> (?<@> (?'@' (?P<@>", name) + alternation(size) + ")";
    }

    private String branchReset(int size) {
        int before = groups;
        int most = groups;
        List<String> choices = new ArrayList<>();
        for (int i = dice.between(2, 3); i > 0; i--) {
            groups = before;
            choices.add((dice.percent(70) ? capture(1) : "") + sequence(Math.max(1, size / 2)));
            most = Math.max(most, groups);
        }
        groups = most;
        return "(?|" + String.join("|", choices) + ")";
    }

    private String lookaround(int size) {
        boolean outer = inLookbehind;
        boolean behind = dice.percent(45);
        inLookbehind = behind;
        String text = dice.oneOf(behind ? LOOKBEHINDS : LOOKAHEADS) + alternation(size) + ")";
        inLookbehind = outer;
        return text;
    }

    private String condition() {
        return switch (dice.below(8)) {
            case 0, 1, 2 -> "(" + number() + ")";
            case 3 -> names.isEmpty() ? "(1)" : oneOf("(<@>) ('@') (<@>) (R&@)", dice.oneOf(names));
            case 4 -> oneOf("(R) (R) (R0) (R@)", number());
            default -> lookaround(2);
        };
    }

    private String backReference() {
        if (!names.isEmpty() && dice.percent(50)) {
            return oneOf("\\k<@> \\k'@' \\k{@} \\g{@} (?P=@)", dice.oneOf(names));
        }
        return groups == 0 && dice.percent(90) ? capture(1) : oneOf("\\@ \\@ \\@ \\g@ \\g{@} \\g-@ \\g{-@}", number());
    }

    /** Mostly after a character, since a call that comes first in its group never ends. */
    private String call() {
        String before = dice.percent(50) ? atoms.character() : "";
        String call = !names.isEmpty() && dice.percent(50)
                ? oneOf("(?&@) (?P>@)", dice.oneOf(names))
                : groups == 0 || dice.percent(15)
                        ? oneOf("(?R) (?R) (?0) (?+@)", "1")
                        : oneOf("(?@) (?@) (?-@)", number());
        return before + call + (dice.percent(40) ? "?" : "");
    }

    /** Mostly of a group that has been opened. */
    private String number() {
        return Integer.toString(dice.between(1, groups == 0 || dice.percent(8) ? groups + 1 : groups));
    }

    private String oneOf(String spellings, String argument) {
        return dice.oneOf(Atoms.words(spellings)).replace("@", argument);
    }

    private String modifiers() {
        String on = dice.join(0, 2, "", () -> dice.oneOf(MODIFIERS));
        return switch (dice.below(8)) {
            case 0 -> "^" + on;
            case 1, 2 -> on + "-" + Character.toString(dice.codePointOf("iimsxn"));
            default -> on;
        };
    }

    private String blank() {
        if ((flags & Pattern.COMMENTS) != 0 && dice.percent(25)) {
            return dice.oneOf(List.of(" ", " ", "\t", "#c\n", "\u2028"));
        }
        return dice.percent(1) ? dice.oneOf(List.of("(?#c)", " ")) : "";
    }
}
