package dev.regop.conformance.jdk;

import dev.regop.Tier;
import dev.regop.conformance.generate.Dice;
import dev.regop.conformance.generate.JavaGrammar;
import dev.regop.conformance.generate.Shrinker;
import dev.regop.conformance.generate.Subjects;
import dev.regop.conformance.model.Case;
import dev.regop.conformance.model.Input;
import dev.regop.conformance.model.Regex;
import dev.regop.conformance.model.Tally;
import dev.regop.conformance.model.Trial;
import dev.regop.conformance.model.Verdict;
import dev.regop.ir.Mode;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes the same random calls on a matcher of each engine, and compares each result or kind of exception. */
public record CallSequences() implements Trial {
    private static final int SEQUENCES = 25;

    private record Script(Case subject, List<Call> calls) {
        Stream<Script> simpler() {
            Stream<Script> fewerCalls = IntStream.range(0, calls.size()).mapToObj(i -> {
                List<Call> fewer = new ArrayList<>(calls);
                fewer.remove(i);
                return new Script(subject, fewer);
            });
            return Stream.concat(fewerCalls, Shrinker.simpler(subject).map(other -> new Script(other, calls)));
        }

        Verdict play(Tier tier) {
            return Acceptance.refusal(subject.regex()).isPresent()
                    ? Verdict.UNDECIDED
                    : play(Lockstep.Patterns.of(subject.regex(), tier));
        }

        Verdict play(Lockstep.Patterns patterns) {
            return new Lockstep(patterns, subject.input().text()).play(calls);
        }
    }

    @Override
    public void conclude(Tally tally) {
        Caps.enforce(tally, SEQUENCES * Comparison.TIERS.size());
    }

    @Override
    public void round(SplittableRandom random, Tally tally) {
        Dice dice = new Dice(random);
        Regex regex = JavaGrammar.small(dice);
        if (Acceptance.refusal(regex).isPresent()) {
            return;
        }
        tally.count(Tally.PATTERNS);
        Subjects subjects = new Subjects(dice, regex);
        for (Tier tier : Comparison.TIERS) {
            Lockstep.Patterns patterns = Lockstep.Patterns.of(regex, tier);
            for (int i = 0; i < SEQUENCES; i++) {
                String text = subjects.shortText(12);
                List<Call> calls = Stream.generate(() -> Call.random(dice, text.length()))
                        .filter(Call::isInJdk)
                        .limit(dice.between(2, 16))
                        .toList();
                Script script = new Script(new Case(regex, Input.whole(text, Mode.FIND)), calls);
                Verdict verdict = script.play(patterns);
                verdict.countIn(tally);
                if (verdict.failed()) {
                    Script small = Shrinker.shrink(
                            script, Script::simpler, other -> other.play(tier).failed());
                    tally.fail(small.subject() + " " + tier + " " + small.calls() + ": "
                            + small.play(tier).failure());
                    return;
                }
            }
        }
    }
}
