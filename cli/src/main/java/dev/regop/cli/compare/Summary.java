package dev.regop.cli.compare;

import dev.regop.cli.classes.Findings;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The totals of one check.
 *
 * @param findings null if the patterns came from a list
 */
record Summary(List<Report> reports, @Nullable Findings findings) {
    long failed() {
        return reports.stream().filter(Report::failed).count();
    }

    long ok() {
        return reports.size() - failed();
    }

    long notLinear() {
        return reports.stream().filter(report -> report.whyNotLinear() != null).count();
    }

    /** How many patterns were timed against the JDK. */
    long timed() {
        return logarithms().getCount();
    }

    /** The geometric mean over those. */
    double speedUp() {
        return Math.exp(logarithms().getAverage());
    }

    private DoubleSummaryStatistics logarithms() {
        return reports.stream()
                .flatMapToDouble(report -> report.speedUp().stream())
                .map(Math::log)
                .summaryStatistics();
    }
}
