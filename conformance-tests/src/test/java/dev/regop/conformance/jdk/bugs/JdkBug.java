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
    LEAK_FROM_NEGATIVE_LOOKAROUND(4_000),
    LEAK_FROM_ATOMIC(8_000),
    LEAK_FROM_FIXED_LOOP(2_000),
    LEAK_INTO_BACK_REFERENCE(2_000),
    EMPTY_ITERATION_BY_SPELLING(500),
    LOOKBEHIND_OVERFLOW(2_000),
    LOOKBEHIND_BY_UNITS(500),
    CLUSTER_IN_LOOKBEHIND(1_000),
    COMPOSED_IN_LOOKBEHIND(500),
    START_MOVED_BY_LOOKBEHIND(100),
    START_INSIDE_PAIR(300),
    LITERAL_FROM_INSIDE_PAIR(100),
    REGION_CUTS_PAIR(1_500),
    BOUNDARY_AFTER_SUPPLEMENTARY(500),
    BACK_REFERENCE_TO_SUPPLEMENTARY(300),
    ONE_SIDED_FOLDING(200),
    AMPERSAND_IN_INTERSECTION(100),
    EMPTY_INTERSECTION(200),
    GRAPHEME_BOUNDARY(10_000),
    POSITION_AFTER_FAILURE(50_000),
    REVIVED_EMPTY_MATCH(10_000),
    SNAPSHOT_WITHOUT_GROUPS(10_000),
    PARTIAL_APPEND(6_000),
    END_INSIDE_PAIR(300),
    END_IN_LOOKBEHIND(1_000),
    END_AFTER_START_INSIDE_PAIR(100),
    END_AFTER_GROUPED_ANCHOR(300),
    END_IN_COMPOSED_CLASS(1_000);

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
