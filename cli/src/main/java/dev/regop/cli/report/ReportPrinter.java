package dev.regop.cli.report;

import dev.regop.cli.text.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Chooses what is said of a report, and in which order. */
record ReportPrinter(AgentReport report, Listing listing) {
    /** Most patterns of a program stay on the JDK for these reasons, and nothing needs to be done about them. */
    private static final List<String> COLD = List.of("it is not hot", "it has not been used");

    private static final String ON_JDK = "On the JDK because ";

    void print() {
        printSummary();
        printVerification();
        listing.section("Different answers", report.rankedBy(Usage::differences), ReportPrinter::differences);
        long nanos = report.total(Usage::nanos);
        listing.section(
                "Most costly",
                report.rankedBy(Usage::nanos),
                usage -> Amounts.share(usage.nanos(), nanos) + " of the time: " + cost(usage));
        listing.section("Rescued", report.rankedBy(Usage::rescues), ReportPrinter::rescues);
        listing.section(
                "Timed out",
                report.rankedBy(Usage::timeouts),
                usage -> Numbers.count(usage.timeouts(), "timeout", "timeouts") + inSearches(usage));
        printOnJdk();
    }

    private void printSummary() {
        int patterns = report.patterns().size();
        long onRegop = report.total(usage -> usage.whyOnJdk() == null ? 1 : 0);
        long uses = report.total(Usage::uses);
        listing.line(Amounts.patterns(patterns) + ": " + Numbers.whole(onRegop) + " on regop, "
                + Numbers.whole(patterns - onRegop) + " on the JDK.");
        listing.line(Amounts.searches(uses) + " in " + Amounts.time((double) report.total(Usage::nanos)) + ", "
                + Amounts.share(report.total(Usage::usesOnRegop), uses) + " of them on regop.");
        String options = report.options();
        listing.line("The program ran for " + Amounts.time(report.uptimeMillis() * 1e6)
                + (report.jdk() == null ? "" : " on JDK " + report.jdk())
                + (options == null || options.isEmpty() ? "" : ", with the agent's options " + options) + ".");
        if (report.failure() != null) {
            listing.line("The agent switched itself off: " + report.failure());
        }
        if (report.dropped() > 0) {
            listing.line("Left out because the agent's table was full: " + Amounts.patterns(report.dropped()) + ".");
        }
    }

    private void printVerification() {
        long verified = report.total(Usage::verified);
        long differences = report.total(Usage::differences);
        long known = report.total(Usage::knownDifferences);
        if (verified > 0 || differences > 0) {
            listing.line("Verified " + Amounts.searches(verified) + " of "
                    + Amounts.patterns(report.rankedBy(Usage::verified).size()) + ": "
                    + Amounts.differences(differences) + ".");
        }
        if (known > 0) {
            listing.line("Known bugs of the JDK, in searches that are left to it anyway: " + Amounts.differences(known)
                    + " in "
                    + Amounts.patterns(report.rankedBy(Usage::knownDifferences).size()) + ".");
        }
    }

    private void printOnJdk() {
        Map<String, List<Usage>> byReason = new LinkedHashMap<>();
        for (Usage usage : report.patterns().stream()
                .sorted(Usage.highestFirst(Usage::nanos))
                .toList()) {
            String reason = usage.whyOnJdk();
            if (reason != null) {
                byReason.computeIfAbsent(reason, unused -> new ArrayList<>()).add(usage);
            }
        }
        List<Map.Entry<String, List<Usage>>> groups = byReason.entrySet().stream()
                .filter(group -> !COLD.contains(group.getKey()))
                .toList();
        List<Map.Entry<String, List<Usage>>> shown = listing.top(groups);
        shown.forEach(group -> listing.section(ON_JDK + group.getKey(), group.getValue(), ReportPrinter::cost));
        if (shown.size() < groups.size()) {
            int more = groups.size() - shown.size();
            listing.heading(
                    "On the JDK for " + Numbers.count(more, "more reason", "more reasons") + "; --all shows them");
        }
        COLD.forEach(reason -> printCold(reason, byReason.getOrDefault(reason, List.of())));
    }

    private void printCold(String reason, List<Usage> patterns) {
        if (listing.all()) {
            listing.section(ON_JDK + reason, patterns, ReportPrinter::cost);
        } else if (!patterns.isEmpty()) {
            listing.heading(ON_JDK + reason + " (" + Amounts.patterns(patterns.size()) + "); --all shows them");
        }
    }

    private static String cost(Usage usage) {
        return Amounts.time((double) usage.nanos()) + inSearches(usage) + ", "
                + Amounts.share(usage.usesOnRegop(), usage.uses()) + " on regop";
    }

    private static String rescues(Usage usage) {
        List<String> causes = new ArrayList<>();
        if (usage.stalls() > 0) {
            causes.add(Numbers.count(usage.stalls(), "stall", "stalls"));
        }
        if (usage.overflows() > 0) {
            causes.add(Numbers.count(usage.overflows(), "stack overflow", "stack overflows"));
        }
        return String.join(" and ", causes) + inSearches(usage);
    }

    private static String differences(Usage usage) {
        return Amounts.differences(usage.differences()) + " in " + Amounts.searches(usage.verified()) + " verified";
    }

    private static String inSearches(Usage usage) {
        return " in " + Amounts.searches(usage.uses());
    }
}
