package dev.regop.conformance.jdk.bugs;

import dev.regop.conformance.model.OverBudget;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Decides whether a difference from the JDK is one of its listed bugs. {@link BuggyMatcher} has to predict both sides:
 * the JDK's answer with the bugs switched on, and regop's with them off.
 */
public final class Excuse {
    private Excuse() {}

    /**
     * The bug that turns regop's answer into the JDK's. If it takes several, the last in {@link JdkBug}.
     *
     * @param jdk its answer, or the class of the exception that it crashed with
     * @throws OverBudget if the JDK's answer is predicted, but only its bugs have spared it a blow-up
     */
    public static Optional<JdkBug> find(Function<BuggyMatcher, Object> question, Object jdk, Object regop) {
        Set<JdkBug> needed = EnumSet.noneOf(JdkBug.class);
        Predicate<JdkBug> allNotingEach = bug -> {
            needed.add(bug);
            return bug.isInThisJdk();
        };
        if (!predicts(allNotingEach, question, jdk) || !regop.equals(question.apply(new BuggyMatcher(bug -> false)))) {
            return Optional.empty();
        }
        needed.retainAll(JdkBug.ofThisJdk());
        for (JdkBug bug : needed.stream().sorted(Comparator.reverseOrder()).toList()) {
            needed.remove(bug);
            if (!predicts(needed::contains, question, jdk)) {
                needed.add(bug);
            }
        }
        return needed.stream().max(Comparator.naturalOrder());
    }

    /** Whether the JDK's answer comes from its bugs. It then shows nothing about the work that the right one takes. */
    public static boolean isOwedToBugs(Function<BuggyMatcher, Object> question, Object jdk) {
        return predicts(JdkBug::isInThisJdk, question, jdk) && !predicts(bug -> false, question, jdk);
    }

    private static boolean predicts(Predicate<JdkBug> bugs, Function<BuggyMatcher, Object> question, Object jdk) {
        try {
            return jdk.equals(question.apply(new BuggyMatcher(bugs)));
        } catch (IndexOutOfBoundsException | NullPointerException crash) {
            return jdk.equals(crash.getClass());
        } catch (OverBudget e) {
            return false;
        }
    }
}
