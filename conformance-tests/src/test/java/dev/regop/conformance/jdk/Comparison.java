package dev.regop.conformance.jdk;

import dev.regop.Internals;
import dev.regop.MatchLimitException;
import dev.regop.Pattern;
import dev.regop.Tier;
import dev.regop.conformance.generate.Shrinker;
import dev.regop.conformance.jdk.bugs.BuggyMatcher;
import dev.regop.conformance.jdk.bugs.Excuse;
import dev.regop.conformance.jdk.bugs.Spelling;
import dev.regop.conformance.model.Case;
import dev.regop.conformance.model.CountingText;
import dev.regop.conformance.model.Crashes;
import dev.regop.conformance.model.Groups;
import dev.regop.conformance.model.Input;
import dev.regop.conformance.model.OverBudget;
import dev.regop.conformance.model.Regex;
import dev.regop.conformance.model.Tally;
import dev.regop.conformance.model.Verdict;
import dev.regop.conformance.reference.Reference;
import dev.regop.ir.tree.Tree;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One pattern in the JDK and in regop. A difference passes only if regop is right and a JDK bug predicts it. */
final class Comparison {
    /** The last runs each case on the first plan of a new pattern. */
    static final List<Tier> TIERS = List.of(Tier.INTERPRETED, Tier.COMPILED, Tier.AUTO);

    /** The reads after which the JDK is taken to be stuck. */
    static final int JDK_BUDGET = 200_000;

    /**
     * The steps that regop may take for one search. A step is a read or a choice retried, while only the JDK's reads
     * can be counted: where both try the same paths, a read has been seen to stand for 20 steps. Running over this where
     * the JDK has answered is a failure.
     */
    static final long REGOP_BUDGET = 50L * JDK_BUDGET;

    private static final java.util.regex.Pattern HUGE_COUNT = java.util.regex.Pattern.compile("\\{(\\d\\s*){7}");

    private final Regex regex;
    private final java.util.regex.Pattern jdk;
    private final Tree tree;

    /** Whether the JDK may run a billion iterations that read nothing, which no budget of reads would stop. */
    private final boolean spins;

    private final List<Tier> tiers;
    private final List<Pattern> patterns;

    private @Nullable Spelling spelling;

    Comparison(Regex regex, List<Tier> tiers, long regopBudget) {
        this.regex = regex;
        this.jdk = regex.compileWithJdk();
        this.tree = regex.parse();
        this.spins = HUGE_COUNT.matcher(regex.text()).find();
        this.tiers = tiers;
        this.patterns = tiers.stream()
                .map(tier -> regex.compileBounded(tier, regopBudget))
                .toList();
    }

    /** Compares acceptance, and then the answer to each input. The inputs are made only for a valid pattern. */
    static void run(Regex regex, Supplier<Stream<Input>> inputs, Tally tally) {
        tally.count(Tally.PATTERNS);
        Optional<Verdict> refusal = Acceptance.refusal(regex);
        if (refusal.isPresent()) {
            if (refusal.get().failed()) {
                Regex small = Shrinker.shrink(
                        regex,
                        Shrinker::simpler,
                        other -> Acceptance.refusal(other)
                                .filter(Verdict::failed)
                                .isPresent());
                tally.fail(
                        small + ": " + Acceptance.refusal(small).orElseThrow().failure());
            } else {
                tally.count(refusal.get().note());
            }
            return;
        }
        Comparison comparison = new Comparison(regex, TIERS, REGOP_BUDGET);
        for (Input input : inputs.get().toList()) {
            Verdict verdict = comparison.compare(input);
            verdict.countIn(tally);
            if (verdict.failed()) {
                tally.fail(report(new Case(regex, input), verdict));
                return;
            }
        }
    }

    private static String report(Case failing, Verdict verdict) {
        List<Tier> tiers = compare(failing, List.of(Tier.INTERPRETED)).failed() ? List.of(Tier.INTERPRETED) : TIERS;
        Case small = Shrinker.shrink(failing, other -> compare(other, tiers).failed());
        return small + ": " + (small.equals(failing) ? verdict : compare(small, tiers)).failure();
    }

    private static Verdict compare(Case tried, List<Tier> tiers) {
        return Acceptance.refusal(tried.regex()).isPresent()
                ? Verdict.UNDECIDED
                : new Comparison(tried.regex(), tiers, REGOP_BUDGET).compare(tried.input());
    }

    Verdict compare(Input input) {
        Object theirs;
        try {
            theirs = jdkAnswer(input);
        } catch (OverBudget e) {
            return Verdict.UNDECIDED;
        }
        try {
            List<Groups> first = null;
            for (int i = 0; i < tiers.size(); i++) {
                // A new pattern has no budget, but the tiers before it have kept to theirs.
                Pattern pattern = tiers.get(i) == Tier.AUTO ? regex.compile(Tier.AUTO) : patterns.get(i);
                List<Groups> ours = input.answer(pattern, input.text());
                if (first != null && !ours.equals(first)) {
                    return Verdict.failure(tiers.get(i) + " gives " + ours + ", " + tiers.get(0) + " " + first
                            + ", the JDK " + theirs);
                }
                first = ours;
                if (tiers.get(i) == Tier.COMPILED
                        && !Internals.engine(patterns.get(i)).usesGeneratedCode(input.mode(), input.text())) {
                    return Verdict.failure("no generated code in use");
                }
            }
            return judge(input, theirs, first);
        } catch (MatchLimitException e) {
            return Excuse.isOwedToBugs(allMatches(input), theirs)
                    ? Verdict.UNDECIDED
                    : Verdict.failure("regop runs over its budget, and the JDK gives " + theirs + " within its own");
        } catch (RuntimeException | AssertionError | LinkageError e) {
            return Verdict.failure(Crashes.describe(e));
        }
    }

    /** The matches, or the class of the exception if the JDK crashes. */
    Object jdkAnswer(Input input) {
        if (spins) {
            throw new OverBudget();
        }
        try {
            return input.answer(jdk, new CountingText(input.text(), JDK_BUDGET));
        } catch (IndexOutOfBoundsException | NullPointerException e) {
            return e.getClass();
        }
    }

    Verdict judge(Input input, Object theirs, List<Groups> ours) {
        if (ours.equals(theirs)) {
            return Verdict.same(!ours.isEmpty());
        }
        Optional<List<Groups>> right = referenceAnswer(input);
        try {
            return Excuse.find(allMatches(input), theirs, ours)
                    .filter(bug -> right.orElse(ours).equals(ours))
                    .map(bug -> Verdict.explained(!ours.isEmpty(), bug))
                    .orElseGet(() -> Verdict.failure("regop gives " + ours + ", the JDK " + theirs
                            + right.map(answer -> ", the reference " + answer).orElse("")));
        } catch (OverBudget noRightAnswer) {
            return Verdict.UNDECIDED;
        }
    }

    private Function<BuggyMatcher, Object> allMatches(Input input) {
        if (spelling == null) {
            spelling = new Spelling(regex);
        }
        return matcher -> matcher.answer(spelling, input);
    }

    /** Empty if it is stuck. The matcher behind {@link Excuse} then decides alone: it skips what the JDK skips. */
    private Optional<List<Groups>> referenceAnswer(Input input) {
        try {
            return Optional.of(Reference.answer(tree, input));
        } catch (OverBudget e) {
            return Optional.empty();
        }
    }
}
