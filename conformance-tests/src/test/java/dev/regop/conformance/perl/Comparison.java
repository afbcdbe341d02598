package dev.regop.conformance.perl;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.MatchLimitException;
import dev.regop.Matcher;
import dev.regop.Pattern;
import dev.regop.Tier;
import dev.regop.conformance.generate.Shrinker;
import dev.regop.conformance.model.Case;
import dev.regop.conformance.model.Crashes;
import dev.regop.conformance.model.Groups;
import dev.regop.conformance.model.Input;
import dev.regop.conformance.model.Literals;
import dev.regop.conformance.model.Regex;
import dev.regop.conformance.model.Tally;
import dev.regop.conformance.model.Verdict;
import dev.regop.ir.Mode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.PatternSyntaxException;

/** One pattern in perl and in both tiers of regop. A difference passes only if it is a listed {@link Difference}. */
final class Comparison {
    private static final String REFUSED = "patterns refused by both";
    private static final String ENDLESS = "cases of endless recursion in both";
    private static final long STEP_LIMIT = 5_000_000;

    private final Regex regex;
    private final Map<Tier, Pattern> compiled = new EnumMap<>(Tier.class);

    Comparison(Regex regex) {
        this.regex = regex;
    }

    /** Counts each subject as a case, unless the pattern is refused. Fails on the first verdict that is wrong. */
    static void run(Regex regex, List<String> subjects, Predicate<Verdict> wrong, Tally tally) {
        tally.count(Tally.PATTERNS);
        Comparison comparison = new Comparison(regex);
        for (String subject : subjects) {
            Verdict verdict = comparison.compare(subject);
            if (wrong.test(verdict)) {
                tally.fail(shrunk(regex, subject, wrong));
                return;
            } else if (regex.parses()) {
                verdict.countIn(tally);
            } else {
                tally.count(verdict.note());
            }
        }
    }

    private static String shrunk(Regex regex, String subject, Predicate<Verdict> wrong) {
        boolean parses = regex.parses();
        Case small = Shrinker.shrink(
                new Case(regex, Input.whole(subject, Mode.FIND)),
                other -> other.regex().parses() == parses && wrong.test(compare(other)));
        String text = small.input().text();
        Verdict verdict = compare(small);
        return small.regex() + " on " + Literals.quote(text) + ": "
                + (verdict.failed()
                        ? verdict.failure()
                        : "regop " + new Comparison(small.regex()).answer(Tier.INTERPRETED, text))
                + ", perl " + Perl.get().answer(small.regex(), text);
    }

    private static Verdict compare(Case tried) {
        return new Comparison(tried.regex()).compare(tried.input().text());
    }

    /** Fails the calling test on any difference, even one that has an explanation. */
    static void assertSameAnswer(Regex regex, String subject) {
        Answer theirs = Perl.get().answer(regex, subject);
        Answer ours = new Comparison(regex).answer(Tier.INTERPRETED, subject);
        assertTrue(
                ours.agreesWith(theirs),
                () -> regex + " on " + Literals.quote(subject) + ": regop " + ours + ", perl " + theirs);
    }

    Verdict compare(String subject) {
        try {
            Answer ours = answer(Tier.INTERPRETED, subject);
            Answer generated = answer(Tier.COMPILED, subject);
            if (ours.equals(Answer.GAVE_UP) || generated.equals(Answer.GAVE_UP)) {
                return Verdict.UNDECIDED;
            }
            Answer theirs = Perl.get().answer(regex, subject);
            return ours.agreesWith(generated)
                    ? judge(new Evidence(regex, subject, ours, theirs))
                    : Verdict.failure("interpreted " + ours + ", compiled " + generated);
        } catch (RuntimeException | AssertionError | LinkageError e) {
            return Verdict.failure(Crashes.describe(e));
        }
    }

    private static Verdict judge(Evidence evidence) {
        Answer ours = evidence.ours();
        boolean matched = !ours.matches().isEmpty();
        if (evidence.theirs().equals(Answer.GAVE_UP)) {
            return Verdict.UNDECIDED;
        } else if (!ours.agreesWith(evidence.theirs())) {
            return Difference.explaining(evidence)
                    .map(difference -> Verdict.explained(matched, difference))
                    .orElseGet(() -> Verdict.failure("regop " + ours));
        }
        return switch (ours.kind()) {
            case REFUSED -> new Verdict(false, REFUSED, null);
            case DIED -> new Verdict(false, ENDLESS, null);
            default -> Verdict.same(matched);
        };
    }

    /** Every match that {@code find()} gives in turn. */
    Answer answer(Tier tier, String subject) {
        List<Groups> found = new ArrayList<>();
        try {
            Matcher matcher = compiled.computeIfAbsent(tier, key -> regex.compileBounded(key, STEP_LIMIT))
                    .matcher(subject);
            while (found.size() < Answer.mostMatches(subject) && matcher.find()) {
                found.add(Groups.of(matcher));
            }
            return Answer.of(found);
        } catch (PatternSyntaxException e) {
            return Answer.refused(e.getDescription());
        } catch (MatchLimitException e) {
            return e.limit() == MatchLimitException.Limit.RECURSION
                    ? Answer.died(found, e.getMessage())
                    : Answer.GAVE_UP;
        }
    }
}
