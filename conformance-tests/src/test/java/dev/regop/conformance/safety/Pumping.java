package dev.regop.conformance.safety;

import dev.regop.Pattern;
import dev.regop.Syntax;
import dev.regop.conformance.agreement.Setup;
import dev.regop.conformance.generate.Dice;
import dev.regop.conformance.generate.Grammar;
import dev.regop.conformance.generate.PosixGrammar;
import dev.regop.conformance.generate.Shrinker;
import dev.regop.conformance.generate.Subjects;
import dev.regop.conformance.model.Literals;
import dev.regop.conformance.model.Regex;
import dev.regop.conformance.model.Tally;
import dev.regop.conformance.model.Trial;
import dev.regop.ir.Mode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Repeats a part of a subject more and more often, for a random pattern without back-references. */
public record Pumping(Syntax syntax) implements Trial {
    private static final int PUMPS = 6;

    /** Runs over which {@code \b}, {@code \X} and their like read far: marks, flags, joined pictographs, Hangul. */
    private static final List<String> RUNS = List.of(
            "\u0301", "\uD834\uDD67", "\uD83C\uDDE6", "\uD83D\uDE00\u200D", "\u1100", "\u0915\u094D", "\u0600", "\r\n");

    /** The subjects that hold {@code unit} any number of times. */
    public record Pump(String prefix, String unit, String suffix, Mode mode) {
        public Optional<String> excess(Pattern pattern) {
            return Growth.excess(pattern, mode, this::text);
        }

        String text(int length) {
            return prefix + unit.repeat(length / unit.length()) + suffix;
        }

        @Override
        public String toString() {
            return mode + " in " + Literals.quote(prefix) + " + " + Literals.quote(unit) + " * N + "
                    + Literals.quote(suffix);
        }
    }

    @Override
    public void round(SplittableRandom random, Tally tally) {
        Dice dice = new Dice(random);
        Regex body = Grammar.valid(dice, syntax, false);
        Regex harder = body.withText(harder(body.text(), dice));
        Regex regex = dice.percent(60) && harder.parses() ? harder : body;
        // Straight in a linear engine, the work allowed before a hand-over cannot hide a small quadratic term.
        Setup setup = dice.oneOf(Setup.ENGINES);
        Pattern pattern = setup.compile(regex);
        tally.count(Tally.PATTERNS);
        if (!setup.compile(regex).isLinear()) {
            tally.fail(regex + " has no back-reference, but is not called linear");
            return;
        }
        Subjects subjects = new Subjects(dice, body);
        // Judging takes long subjects, so it is kept for the pump that is dearest on a short one.
        Pump dearest = Stream.generate(() -> pump(dice, subjects))
                .limit(PUMPS)
                .map(pump -> Map.entry(pump, Growth.sample(pattern, pump.mode(), pump::text)))
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        tally.count(Tally.CASES);
        if (dearest.excess(pattern).isPresent()) {
            tally.fail(report(regex, setup, dearest));
        }
    }

    /** A tail that fails makes the search try everything. A loop with no tail makes a long match to find groups in. */
    private String harder(String body, Dice dice) {
        if (syntax == Syntax.JAVA) {
            return "(?:" + body + ")" + dice.oneOf(List.of("", "*", "+?")) + "[!%]$";
        }
        String closing = dice.oneOf(List.of(")[!%]$", ")*[!%]$", ")*", "|.)*", "|(.))+(.*)"));
        return PosixGrammar.spell(syntax, "(") + body + PosixGrammar.spell(syntax, closing);
    }

    private static Pump pump(Dice dice, Subjects subjects) {
        String sample = subjects.shortText(40) + subjects.noise(1);
        int start = dice.below(sample.length() + 1);
        int end = dice.between(start, Math.min(sample.length(), start + (dice.percent(70) ? 2 : 40)));
        String unit = start == end || dice.percent(10) ? dice.oneOf(RUNS) : sample.substring(start, end);
        // Required text at both ends keeps the start search from refusing the subject unread.
        String suffix = (dice.percent(50) ? sample.substring(end) : "") + dice.oneOf(List.of("", "~", "~!~" + sample));
        return new Pump(sample.substring(0, start), unit, suffix, dice.percent(75) ? Mode.FIND : Mode.MATCHES);
    }

    private static String report(Regex regex, Setup setup, Pump pump) {
        Regex small = Shrinker.shrink(
                regex,
                Shrinker::simpler,
                other -> other.parses()
                        && setup.compile(other).isLinear()
                        && pump.excess(setup.compile(other)).isPresent());
        return small + " " + setup + " " + pump + ": "
                + pump.excess(setup.compile(small)).orElse("only once warm");
    }
}
