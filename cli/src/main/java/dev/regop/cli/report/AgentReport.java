package dev.regop.cli.report;

import dev.regop.cli.io.UserError;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * What the agent wrote about one run of a program.
 *
 * @param failure why the agent switched itself off, if it did
 * @param dropped how many patterns were left out because the agent's table was full
 */
record AgentReport(
        @Nullable String jdk,
        @Nullable String options,
        long uptimeMillis,
        @Nullable String failure,
        long dropped,
        List<Usage> patterns) {
    private static final int FORMAT = 1;

    static AgentReport of(Fields root) {
        long format = root.count("format");
        if (format == 0) {
            throw root.wrong("format", "a whole number from 1 up");
        }
        if (format > FORMAT) {
            throw new UserError(root.file() + ": the report has format " + format + ", and this regop reads format "
                    + FORMAT + "; use a regop as new as the agent");
        }
        return new AgentReport(
                root.optionalText("jdk"),
                root.optionalText("options"),
                root.count("uptimeMillis"),
                root.optionalText("failure"),
                root.count("dropped"),
                root.objects("patterns").stream().map(Usage::of).toList());
    }

    long total(ToLongFunction<Usage> figure) {
        return patterns.stream().mapToLong(figure).sum();
    }

    /** The patterns for which the figure is not 0, the highest first. */
    List<Usage> rankedBy(ToLongFunction<Usage> figure) {
        return patterns.stream()
                .filter(usage -> figure.applyAsLong(usage) > 0)
                .sorted(Usage.highestFirst(figure))
                .toList();
    }
}
