package dev.regop.conformance.jdk;

import dev.regop.conformance.generate.Dice;
import dev.regop.conformance.generate.JavaGrammar;
import dev.regop.conformance.generate.Subjects;
import dev.regop.conformance.model.Input;
import dev.regop.conformance.model.Regex;
import dev.regop.conformance.model.Tally;
import dev.regop.conformance.model.Trial;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Compares regop with the JDK on patterns from the grammar, and subjects derived from them. */
public record GeneratedPatterns(int subjectsPerPattern) implements Trial {
    private static final int MAX_SUBJECT = 48;

    @Override
    public void conclude(Tally tally) {
        Caps.enforce(tally, subjectsPerPattern);
    }

    @Override
    public void round(SplittableRandom random, Tally tally) {
        Dice dice = new Dice(random);
        Regex regex = dice.percent(75) ? JavaGrammar.small(dice) : JavaGrammar.valid(dice, true);
        Comparison.run(regex, () -> inputs(dice, regex).limit(subjectsPerPattern), tally);
    }

    static Stream<Input> inputs(Dice dice, Regex regex) {
        Subjects subjects = new Subjects(dice, regex);
        return Stream.generate(() -> subjects.input(subjects.shortText(MAX_SUBJECT)));
    }
}
