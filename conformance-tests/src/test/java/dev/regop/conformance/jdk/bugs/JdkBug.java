package dev.regop.conformance.jdk.bugs;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The rows of docs/compatibility.md that a generated case can run into. Most are switches of {@link BuggyMatcher}.
 *
 * <p>Each has a cap: how many cases in a million it may excuse. That is a few times what it takes in the run where it
 * is most common, so a change that sends many more cases its way is noticed even if each is predicted.
 */
public enum JdkBug {
    LEAK_FROM_NEGATIVE_LOOKAROUND(20_000),
    LEAK_FROM_ATOMIC(20_000),
    LEAK_FROM_FIXED_LOOP(20_000),
    LEAK_INTO_BACK_REFERENCE(20_000),
    EMPTY_ITERATION_BY_SPELLING(20_000),
    LOOKBEHIND_OVERFLOW(20_000),
    LOOKBEHIND_BY_UNITS(20_000),
    CLUSTER_IN_LOOKBEHIND(20_000),
    COMPOSED_IN_LOOKBEHIND(20_000),
    START_MOVED_BY_LOOKBEHIND(20_000),
    START_INSIDE_PAIR(20_000),
    LITERAL_FROM_INSIDE_PAIR(20_000),
    REGION_CUTS_PAIR(20_000),
    BOUNDARY_AFTER_SUPPLEMENTARY(20_000),
    BACK_REFERENCE_TO_SUPPLEMENTARY(20_000),
    ONE_SIDED_FOLDING(20_000),
    AMPERSAND_IN_INTERSECTION(20_000),
    EMPTY_INTERSECTION(20_000),
    GRAPHEME_BOUNDARY(20_000),
    POSITION_AFTER_FAILURE(50_000),
    REVIVED_EMPTY_MATCH(20_000),
    SNAPSHOT_WITHOUT_GROUPS(20_000),
    PARTIAL_APPEND(20_000),
    END_INSIDE_PAIR(20_000),
    END_IN_LOOKBEHIND(20_000),
    END_AFTER_START_INSIDE_PAIR(20_000),
    END_AFTER_GROUPED_ANCHOR(20_000),
    END_IN_COMPOSED_CLASS(20_000);

    private static final int JDK = Runtime.version().feature();

    private final int perMillion;

    JdkBug(int perMillion) {
        this.perMillion = perMillion;
    }

    /** The share of a run's cases that this bug may excuse. */
    public double cap() {
        return perMillion / 1e6;
    }

    /** A bug that the running JDK does not have excuses nothing. */
    public boolean isInThisJdk() {
        return switch (this) {
            case BACK_REFERENCE_TO_SUPPLEMENTARY, EMPTY_INTERSECTION, END_IN_COMPOSED_CLASS -> JDK < 25;
            case SNAPSHOT_WITHOUT_GROUPS, PARTIAL_APPEND -> JDK > 17;
            default -> true;
        };
    }

    public static Set<JdkBug> ofThisJdk() {
        return Arrays.stream(values())
                .filter(JdkBug::isInThisJdk)
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(JdkBug.class)));
    }
}
