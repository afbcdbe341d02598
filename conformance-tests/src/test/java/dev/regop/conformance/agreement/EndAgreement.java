package dev.regop.conformance.agreement;

import dev.regop.Internals;
import dev.regop.MatchLimitException;
import dev.regop.Matcher;
import dev.regop.Pattern;
import dev.regop.Syntax;
import dev.regop.Tier;
import dev.regop.conformance.generate.Dice;
import dev.regop.conformance.generate.Grammar;
import dev.regop.conformance.generate.Shrinker;
import dev.regop.conformance.generate.Subjects;
import dev.regop.conformance.model.Case;
import dev.regop.conformance.model.CountingText;
import dev.regop.conformance.model.Input;
import dev.regop.conformance.model.Regex;
import dev.regop.conformance.model.Tally;
import dev.regop.conformance.model.Trial;
import dev.regop.ir.Mode;
import dev.regop.ir.Technique;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Holds the fused interpreter to the plain one in {@code hitEnd()} and {@code requireEnd()}: as it tells them during a search
 * of a CharSequence, in the first plan and a later one, and as it runs a search of a string again.
 */
public record EndAgreement() implements Trial {
    private static final int SUBJECTS = 24;

    /** Beyond this, a replay may move to the memo, whose flags are only safe and not exact. */
    private static final int MOST_STEPS = 8_000;

    @Override
    public void round(SplittableRandom random, Tally tally) {
        Dice dice = new Dice(random);
        Regex regex = Grammar.valid(dice, Syntax.JAVA, true);
        tally.count(Tally.PATTERNS);
        Subjects subjects = new Subjects(dice, regex);
        for (int i = 0; i < SUBJECTS; i++) {
            Case tried = new Case(regex, subjects.input(subjects.shortText(dice.percent(80) ? 8 : 300)));
            Optional<List<String>> expected = expected(tried);
            if (expected.isEmpty()) {
                tally.count(Tally.OVER_BUDGET);
                continue;
            }
            tally.countCase(expected.get().get(0).startsWith("match"));
            if (fault(tried).isPresent()) {
                Case small = Shrinker.shrink(
                        tried, other -> other.regex().parses() && fault(other).isPresent());
                tally.fail(small + ": " + fault(small).orElseThrow());
                return;
            }
        }
    }

    private static Optional<List<String>> expected(Case tried) {
        Pattern plain = Internals.without(tried.regex().builder(Tier.INTERPRETED), Set.of(Technique.FUSED_STEPS))
                .stepLimit(MOST_STEPS)
                .compile();
        try {
            return Optional.of(flags(plain, tried.input(), tried.input().text()));
        } catch (MatchLimitException tooSlow) {
            return Optional.empty();
        }
    }

    private static Optional<String> fault(Case tried) {
        Optional<List<String>> expected = expected(tried);
        String text = tried.input().text();
        for (Tier tier : expected.isEmpty() ? List.<Tier>of() : List.of(Tier.AUTO, Tier.INTERPRETED)) {
            for (CharSequence view : List.of(text, new CountingText(text))) {
                List<String> actual = flags(tried.regex().compile(tier), tried.input(), view);
                if (!actual.equals(expected.get())) {
                    return Optional.of(tier + " on a " + view.getClass().getSimpleName() + " gives " + actual + ", not "
                            + expected.get());
                }
            }
        }
        return Optional.empty();
    }

    private static List<String> flags(Pattern pattern, Input input, CharSequence view) {
        Matcher matcher = pattern.matcher(view)
                .region(input.from(), input.to())
                .useTransparentBounds(input.transparent())
                .useAnchoringBounds(input.anchoring());
        List<String> flags = new ArrayList<>();
        for (boolean goesOn = true; goesOn; ) {
            boolean found =
                    switch (input.mode()) {
                        case FIND -> matcher.find();
                        case LOOKING_AT -> matcher.lookingAt();
                        case MATCHES -> matcher.matches();
                    };
            flags.add((found ? "match" : "none")
                    + (matcher.hitEnd() ? " hit" : "")
                    + (found && matcher.requireEnd() ? " required" : ""));
            goesOn = found && input.mode() == Mode.FIND;
        }
        return flags;
    }
}
