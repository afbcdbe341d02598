package dev.regop.cli.compare;

import dev.regop.Inspection;
import dev.regop.Pattern;
import dev.regop.Tier;
import dev.regop.cli.compare.Comparison.Finding;
import dev.regop.cli.io.UserError;
import dev.regop.cli.pattern.DialectOptions;
import dev.regop.cli.text.Numbers;
import java.time.Duration;
import java.util.List;

/**
 * Checks one pattern at a time. Whatever goes wrong with it ends up in its report, so the others are still checked.
 *
 * @param sample no lines if there is none
 * @param time how long each engine is warmed up, and then timed
 */
record Checker(DialectOptions dialect, boolean requireLinear, List<String> sample, Duration timeout, Duration time) {
    static final String PLAN = "plan";
    static final String AGREES = "agrees";

    private static final String COMPILES = "compiles";
    private static final String LINEAR = "linear";
    private static final String SPEED = "speed";

    Report check(Subject subject, Progress progress) {
        Report report = new Report(subject);
        int flags = dialect.flags() | subject.flags();
        progress.show("compiling");
        try {
            addPlan(
                    dialect.compile(
                            subject.regex(), builder -> builder.flags(flags).tier(Tier.COMPILED)),
                    report);
        } catch (UserError e) {
            report.setError(String.valueOf(e.getMessage()));
            report.fail(COMPILES, "no: " + e.getMessage());
            return report;
        }
        if (!sample.isEmpty()) {
            trySample(subject.regex(), flags, report, progress);
        }
        return report;
    }

    private void addPlan(Pattern pattern, Report report) {
        Inspection inspection = pattern.inspect();
        report.add(COMPILES, "yes");
        inspection.whyNotLinear().ifPresent(report::setWhyNotLinear);
        String linear =
                inspection.whyNotLinear().map(reason -> "no, because " + reason).orElse("yes");
        if (requireLinear && !pattern.isLinear()) {
            report.fail(LINEAR, linear);
        } else {
            report.add(LINEAR, linear);
        }
        report.add(PLAN, inspection.plan());
    }

    private void trySample(String regex, int flags, Report report, Progress progress) {
        try {
            Lineup lineup = Lineup.of(regex, flags, dialect, timeout);
            Comparison comparison = Comparison.of(lineup, sample, progress);
            Finding difference = comparison.difference();
            if (difference != null) {
                report.fail(AGREES, "no, on line " + difference.line() + " of the sample");
                report.add(AGREES, comparison.rows(difference));
                report.setAgrees(false);
                return;
            }
            report.add(AGREES, agreement(lineup, comparison));
            if (!comparison.agreed().isEmpty()) {
                report.setAgrees(true);
                addSpeed(lineup, new Stopwatch(comparison.agreed(), time, progress), report);
            }
        } catch (UserError e) {
            report.fail(AGREES, "unknown: " + e.getMessage());
        }
    }

    private String agreement(Lineup lineup, Comparison comparison) {
        int agreed = comparison.agreed().size();
        String extent = Numbers.count(comparison.matches(), "match", "matches") + " in " + Figures.lines(agreed);
        if (lineup.jdk() == null) {
            return "regop's two tiers do, on " + extent + "; " + Contender.JDK + " lacks this syntax";
        }
        Finding gap = comparison.firstGap();
        if (gap == null) {
            return "yes, on " + extent;
        }
        return (agreed == 0 ? "unknown" : "yes, on " + extent) + "; " + Figures.lines(sample.size() - agreed)
                + " not compared\n" + Contender.JDK + " fails first on line " + gap.line() + " of the sample: "
                + gap.answers().get(0).failure();
    }

    private static void addSpeed(Lineup lineup, Stopwatch stopwatch, Report report) {
        try {
            double ours = stopwatch.time(lineup.hot()).nanosPerLine();
            String perLine = Numbers.tenths(ours) + " ns per line";
            java.util.regex.Pattern jdk = lineup.jdk();
            if (jdk == null) {
                report.add(SPEED, perLine);
                return;
            }
            double theirs = stopwatch.time(Contender.of(jdk)).nanosPerLine();
            report.setSpeedUp(theirs / ours);
            report.add(SPEED, Figures.speedUp(theirs / ours) + ": " + perLine + " against " + Numbers.tenths(theirs));
        } catch (UserError e) {
            report.add(SPEED, String.valueOf(e.getMessage())); // Speed decides no exit code.
        }
    }
}
