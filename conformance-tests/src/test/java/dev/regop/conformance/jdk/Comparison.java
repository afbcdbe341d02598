package dev.regop.conformance.jdk;

import dev.regop.Internals;
import dev.regop.MatchLimitException;
import dev.regop.Pattern;
import dev.regop.Tier;
import dev.regop.conformance.generate.Shrinker;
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
import dev.regop.ir.Mode;
import dev.regop.ir.tree.Tree;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One pattern in the JDK and in regop. A difference passes only if regop is right and a listed JDK bug shows. */
final class Comparison {
    static final List<Tier> BOTH_TIERS = List.of(Tier.INTERPRETED, Tier.COMPILED);
    static final String REFUSED = "patterns refused by both, at the same index";

    /** The reads after which the JDK is taken to be stuck. */
    static final int JDK_BUDGET = 200_000;

    private static final java.util.regex.Pattern HUGE_COUNT = java.util.regex.Pattern.compile("\\{(\\d\\s*){7}");

    private final Regex regex;
    private final java.util.regex.Pattern jdk;
    private final Tree tree;

    /** Whether the JDK may run a billion iterations that read nothing, which no budget of reads would stop. */
    private final boolean spins;

    private final List<Tier> tiers;
    private final List<Pattern> patterns;

    private Comparison(Regex regex, List<Tier> tiers) {
        this.regex = regex;
        this.jdk = regex.compileWithJdk();
        this.tree = regex.parse();
        this.spins = HUGE_COUNT.matcher(regex.text()).find();
        this.tiers = tiers;
        this.patterns = tiers.stream().map(tier -> bounded(regex, tier)).toList();
    }

    /** With a back-reference regop can blow up as the JDK can, and not always on the same subjects. */
    static Pattern bounded(Regex regex, Tier tier) {
        return regex.compileBounded(tier, 50L * JDK_BUDGET);
    }

    static boolean isOverBudget(Throwable thrown) {
        return thrown instanceof OverBudget
                || (thrown instanceof MatchLimitException stop && stop.limit() == MatchLimitException.Limit.STEPS);
    }

    /** Compares acceptance, and then the answer to each input. The inputs are made only for a valid pattern. */
    static void run(Regex regex, Supplier<Stream<Input>> inputs, Tally tally) {
        tally.count(Tally.PATTERNS);
        Optional<Verdict> refusal = refusal(regex);
        if (refusal.isPresent()) {
            if (refusal.get().failed()) {
                Regex small = Shrinker.shrink(
                        regex,
                        Shrinker::simpler,
                        other -> refusal(other).filter(Verdict::failed).isPresent());
                tally.fail(small + ": " + refusal(small).orElseThrow().failure());
            } else {
                tally.count(refusal.get().note());
            }
            return;
        }
        Comparison comparison = new Comparison(regex, BOTH_TIERS);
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
        List<Tier> tiers =
                compare(failing, List.of(Tier.INTERPRETED)).failed() ? List.of(Tier.INTERPRETED) : BOTH_TIERS;
        Case small = Shrinker.shrink(failing, other -> compare(other, tiers).failed());
        return small + ": " + (small.equals(failing) ? verdict : compare(small, tiers)).failure();
    }

    private static Verdict compare(Case tried, List<Tier> tiers) {
        return refusal(tried.regex()).isPresent()
                ? Verdict.UNDECIDED
                : new Comparison(tried.regex(), tiers).compare(tried.input());
    }

    /** The verdict on a pattern that either engine refuses. */
    static Optional<Verdict> refusal(Regex regex) {
        String theirs = acceptance(regex::compileWithJdk);
        String ours = acceptance(() -> regex.compile(Tier.INTERPRETED));
        if (!theirs.equals(ours) && JdkBug.isOldJdk() && refusesEmptyIntersection(regex)) {
            return Optional.of(Verdict.explained(false, JdkBug.EMPTY_INTERSECTION));
        }
        if (!theirs.equals(ours)) {
            return Optional.of(Verdict.failure("the JDK " + theirs + ", regop " + ours));
        }
        return theirs.equals("accepts") ? Optional.empty() : Optional.of(new Verdict(false, REFUSED, null));
    }

    private static boolean refusesEmptyIntersection(Regex regex) {
        try {
            regex.parse();
            return false;
        } catch (PatternSyntaxException e) {
            return e.getDescription().startsWith("&& needs a class");
        }
    }

    private static String acceptance(Runnable compile) {
        try {
            compile.run();
            return "accepts";
        } catch (PatternSyntaxException e) {
            return "refuses at " + e.getIndex();
        } catch (RuntimeException | AssertionError e) {
            return "throws " + e;
        }
    }

    private Verdict compare(Input input) {
        try {
            List<Groups> theirs = jdkAnswer(input);
            List<Groups> right = null;
            for (int i = 0; i < tiers.size(); i++) {
                List<Groups> ours = input.answer(patterns.get(i), input.text());
                if (right == null) {
                    right = ours.equals(theirs) ? ours : Reference.answer(tree, input);
                }
                if (!ours.equals(right)) {
                    return Verdict.failure(tiers.get(i) + " gives " + ours + ", the JDK " + theirs + ", the reference "
                            + Reference.answer(tree, input));
                }
                if (tiers.get(i) == Tier.COMPILED
                        && !Internals.engine(patterns.get(i)).usesGeneratedCode(input.mode(), input.text())) {
                    return Verdict.failure("no generated code in use");
                }
            }
            return right.equals(theirs) ? Verdict.same(!right.isEmpty()) : explain(input, theirs, right);
        } catch (RuntimeException | AssertionError | LinkageError e) {
            if (isOverBudget(e)) {
                return Verdict.UNDECIDED;
            }
            return Verdict.failure(Crashes.describe(e));
        }
    }

    /** Null if the JDK crashes. */
    private @Nullable List<Groups> jdkAnswer(Input input) {
        if (spins) {
            throw new OverBudget();
        }
        try {
            return input.answer(jdk, new CountingText(input.text(), JDK_BUDGET));
        } catch (IndexOutOfBoundsException | NullPointerException e) {
            return null;
        }
    }

    /** Looks for a bug in the first search that differs; or, after a crash, in any search. */
    private Verdict explain(Input input, @Nullable List<Groups> theirs, List<Groups> right) {
        int searches = input.mode() == Mode.FIND ? right.size() + 1 : 1;
        for (int i = 0; i < searches; i++) {
            Groups jdkMatch = theirs != null && i < theirs.size() ? theirs.get(i) : null;
            if (i < right.size() && right.get(i).equals(jdkMatch)) {
                continue;
            }
            int start = i == 0 ? input.from() : right.get(i - 1).nextStart();
            int lastEnd = i == 0 ? input.from() : right.get(i - 1).end(0);
            Optional<JdkBug> bug =
                    JdkBug.explaining(new Evidence(new Case(regex, input), tree, start, lastEnd, jdkMatch));
            if (bug.isPresent()) {
                return Verdict.explained(!right.isEmpty(), bug.get());
            }
            if (theirs != null) {
                break;
            }
        }
        return Verdict.failure(
                "regop and the reference give " + right + ", the JDK " + (theirs == null ? "crashes" : theirs));
    }
}
