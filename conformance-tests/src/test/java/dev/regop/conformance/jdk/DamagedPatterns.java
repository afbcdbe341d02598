package dev.regop.conformance.jdk;

import dev.regop.conformance.generate.Damage;
import dev.regop.conformance.generate.Dice;
import dev.regop.conformance.generate.JavaGrammar;
import dev.regop.conformance.model.Regex;
import dev.regop.conformance.model.Tally;
import dev.regop.conformance.model.Trial;
import java.util.List;
import java.util.SplittableRandom;

/** Damaged and random pattern text: both engines refuse it at the same index, or both give it the same meaning. */
public record DamagedPatterns() implements Trial {
    private static final int SUBJECTS = 8;

    /** Damage makes huge counts, which the JDK is not asked about. */
    private static final double DROPPED = 0.04;

    private static final List<String> FRAGMENTS = List.of("""
            ( ) ( ) [ ] [ ] [^ { } , * + ? | \\ \\ ^ $ . - & && # : < > = ! 0 1 2 7 9 a b c d i k x E Q _ \
            (? (?< (?<= (?<! (?x) (?i) (?- (?<n> \\k<n> \\k< \\Q \\E \\p \\p{ \\P{Is \\pL \\x \\x{ \\u \\u00 \\uD83D \\0 \\c \
            \\N{ \\b{ \\b{g} \\1 \\d \\v \\R \\X {2} {1, {2147483647} 99999999999 110000} \u00E9 \uD83D\uDE00 \uD83D \n \t \0\
            """.split(" ", -1));

    @Override
    public void conclude(Tally tally) {
        Caps.enforce(tally, SUBJECTS, DROPPED);
    }

    @Override
    public void round(SplittableRandom random, Tally tally) {
        Dice dice = new Dice(random);
        Regex regex = new Damage(dice, FRAGMENTS).to(JavaGrammar.small(dice));
        Comparison.run(regex, () -> GeneratedPatterns.inputs(dice, regex).limit(SUBJECTS), tally);
    }
}
