package dev.regop.conformance.agreement;

import dev.regop.Internals;
import dev.regop.Pattern;
import dev.regop.Syntax;
import dev.regop.Tier;
import dev.regop.conformance.generate.Dice;
import dev.regop.conformance.generate.Grammar;
import dev.regop.conformance.generate.Shrinker;
import dev.regop.conformance.generate.Subjects;
import dev.regop.conformance.model.Case;
import dev.regop.conformance.model.CountingText;
import dev.regop.conformance.model.Crashes;
import dev.regop.conformance.model.Groups;
import dev.regop.conformance.model.Input;
import dev.regop.conformance.model.OverBudget;
import dev.regop.conformance.model.Regex;
import dev.regop.conformance.model.Tally;
import dev.regop.conformance.model.Trial;
import dev.regop.ir.Mode;
import dev.regop.ir.tree.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;

/** Holds every engine, with each technique on and off, to the reference matcher's answer for every group. */
public record Agreement(Syntax syntax, List<Tier> tiers, Effort effort) implements Trial {
    static final String BIG = "big patterns";
    static final String LONG = "cases with a long subject";

    private static final int SUBJECTS = 24;
    private static final int LARGEST_CHEAP_SIZE = 60;

    /** A pattern gets no more subjects after this many were too slow, since each has used up a whole budget. */
    private static final int MOST_DROPPED = 5;

    /**
     * How much is spent on one pattern.
     *
     * @param longPercent the chance of each of its first subjects to be long
     * @param moreSubjects short subjects that only the plain tiers get, and only for a small pattern
     * @param setupPercent the chance of each other setup to be tried
     */
    public record Effort(int longPercent, int moreSubjects, int setupPercent) {
        static final Effort THOROUGH = new Effort(12, 0, 100);
    }

    public Agreement(List<Tier> tiers) {
        this(Syntax.JAVA, tiers, Effort.THOROUGH);
    }

    @Override
    public void round(SplittableRandom random, Tally tally) {
        Dice dice = new Dice(random);
        boolean big = dice.percent(4);
        Regex regex = big ? Grammar.big(dice, syntax) : Grammar.valid(dice, syntax, true);
        tally.count(big ? BIG : Tally.PATTERNS);
        Map<Input, List<Groups>> expected = new LinkedHashMap<>();
        expect(regex, SUBJECTS, effort.longPercent(), 2_000, expected, dice, tally);
        Map<Input, List<Groups>> more = new LinkedHashMap<>(expected);
        expect(
                regex,
                size(regex.parse().root()) > LARGEST_CHEAP_SIZE ? 0 : effort.moreSubjects(),
                0,
                24,
                more,
                dice,
                tally);
        for (Tier tier : tiers) {
            for (Setup setup : Setup.of(tier, dice)) {
                if (!setup.isPlain() && !dice.percent(effort.setupPercent())) {
                    continue;
                }
                Optional<Input> wrong = firstWrong(setup, regex, setup.isPlain() ? more : expected);
                if (wrong.isPresent()) {
                    tally.fail(report(setup, new Case(regex, wrong.get())));
                    return;
                }
            }
        }
    }

    /** The number of nodes, with counted repeats written out. The cost of a case grows with it. */
    private static double size(Node node) {
        double inside = node.children().stream().mapToDouble(Agreement::size).sum();
        return node instanceof Node.Repeat repeat
                ? 1 + inside * (repeat.max() == Node.UNBOUNDED ? repeat.min() + 1 : repeat.max())
                : 1 + inside;
    }

    /** Adds the reference's answers to {@code count} random inputs. One that comes up again is not counted again. */
    private static void expect(
            Regex regex,
            int count,
            int longPercent,
            int shortLength,
            Map<Input, List<Groups>> expected,
            Dice dice,
            Tally tally) {
        Judge judge = new Judge(regex);
        Subjects subjects = new Subjects(dice, regex);
        for (int i = 0, dropped = 0; i < count && dropped < MOST_DROPPED; i++) {
            boolean isLong = dice.percent(longPercent);
            Input input = subjects.input(isLong ? subjects.longText() : subjects.shortText(shortLength));
            if (expected.containsKey(input)) {
                continue;
            }
            try {
                List<Groups> answer = judge.answer(input);
                expected.put(input, answer);
                tally.countCase(!answer.isEmpty());
                if (isLong) {
                    tally.count(LONG);
                }
            } catch (OverBudget e) {
                tally.count(Tally.OVER_BUDGET);
                dropped++;
            }
        }
    }

    private static Optional<Input> firstWrong(Setup setup, Regex regex, Map<Input, List<Groups>> expected) {
        Pattern pattern;
        try {
            pattern = setup.compile(regex);
        } catch (RuntimeException | AssertionError e) {
            return Optional.of(Input.whole("", Mode.FIND));
        }
        boolean mustGenerateCode = setup.mustGenerateCode(regex);
        return expected.keySet().stream()
                .filter(input -> fault(
                                mustGenerateCode,
                                setup.isForFirstSearches() ? setup.compile(regex) : pattern,
                                input,
                                expected.get(input))
                        .isPresent())
                .findFirst();
    }

    /** What is wrong with the setup's answer. A case with no reference answer has no fault. */
    public static Optional<String> fault(Setup setup, Case tried) {
        try {
            if (!tried.regex().parses()) {
                return Optional.empty();
            }
            List<Groups> expected = new Judge(tried.regex()).answer(tried.input());
            return fault(setup.mustGenerateCode(tried.regex()), setup.compile(tried.regex()), tried.input(), expected);
        } catch (OverBudget e) {
            return Optional.empty();
        } catch (RuntimeException | AssertionError e) {
            return Optional.of(Crashes.describe(e));
        }
    }

    private static Optional<String> fault(
            boolean mustGenerateCode, Pattern pattern, Input input, List<Groups> expected) {
        for (CharSequence view : List.of(input.text(), new CountingText(input.text()))) {
            String on = "on a " + view.getClass().getSimpleName() + ": ";
            try {
                List<Groups> actual = input.answer(pattern, view);
                if (!actual.equals(expected)) {
                    return Optional.of(on + "expected " + expected + " but got " + actual);
                }
            } catch (RuntimeException | AssertionError | LinkageError e) {
                return Optional.of(on + Crashes.describe(e));
            }
            if (mustGenerateCode && !Internals.engine(pattern).usesGeneratedCode(input.mode(), view)) {
                return Optional.of(on + "no generated code in use\n" + pattern.explain());
            }
        }
        return Optional.empty();
    }

    private static String report(Setup setup, Case failing) {
        if (fault(setup, failing).isEmpty()) {
            return failing + "\n    " + setup + ": wrong only after earlier searches with the same Pattern";
        }
        Case small = Shrinker.shrink(failing, other -> fault(setup, other).isPresent());
        Setup plain = Shrinker.shrink(
                setup, Setup::plainer, other -> fault(other, small).isPresent());
        return small + "\n    " + plain + " " + fault(plain, small).orElseThrow();
    }
}
