package dev.regop.cli.report;

import java.util.Comparator;
import java.util.Objects;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * What the agent saw of one pattern.
 *
 * @param length that of the whole pattern, of which {@code regex} may be only the start
 * @param whyOnJdk null if the pattern runs on regop
 * @param knownDifferences from known bugs of the JDK, in searches that the agent leaves to the JDK anyway
 */
record Usage(
        String regex,
        long length,
        int flags,
        @Nullable String compiledAt,
        @Nullable String whyOnJdk,
        long compiles,
        long uses,
        long usesOnRegop,
        long nanos,
        long stalls,
        long overflows,
        long timeouts,
        long verified,
        long differences,
        long knownDifferences) {

    static Usage of(Fields fields) {
        return new Usage(
                fields.text("pattern"),
                fields.count("length"),
                fields.bits("flags"),
                fields.optionalText("compiledAt"),
                whyOnJdk(fields),
                fields.count("compiles"),
                fields.count("uses"),
                fields.count("usesOnRegop"),
                fields.count("nanos"),
                fields.count("stalls"),
                fields.count("overflows"),
                fields.count("timeouts"),
                fields.count("verified"),
                fields.count("differences"),
                fields.count("knownDifferences"));
    }

    private static @Nullable String whyOnJdk(Fields fields) {
        return switch (fields.text("engine")) {
            case "regop" -> null;
            case "jdk" -> Objects.requireNonNullElse(fields.optionalText("reason"), "of a reason that is not given");
            default -> throw fields.wrong("engine", "regop or jdk");
        };
    }

    /** Among equals, the pattern that took longer comes first, and then the one that was used more. */
    static Comparator<Usage> highestFirst(ToLongFunction<Usage> figure) {
        return Comparator.comparingLong(figure)
                .thenComparingLong(Usage::nanos)
                .thenComparingLong(Usage::uses)
                .reversed();
    }

    long rescues() {
        return stalls + overflows;
    }
}
