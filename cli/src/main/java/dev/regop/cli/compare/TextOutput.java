package dev.regop.cli.compare;

import dev.regop.cli.classes.Findings;
import dev.regop.cli.io.Terminal;
import dev.regop.cli.pattern.FlagNames;
import dev.regop.cli.pattern.Place;
import dev.regop.cli.text.Numbers;
import dev.regop.cli.text.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Prints a check for people. */
final class TextOutput implements CheckOutput {
    /** Of more patterns than this, only those with a problem are shown. */
    static final int LONGEST_LIST_SHOWN = 20;

    private static final int LONGEST_PATTERN_SHOWN = 200;
    private static final int MOST_PLACES_SHOWN = 5;

    private final Terminal terminal;
    private final boolean all;
    private final boolean onlyProblems;
    private int hidden;

    TextOutput(Terminal terminal, int patterns, boolean all) {
        this.terminal = terminal;
        this.all = all;
        this.onlyProblems = !all && patterns > LONGEST_LIST_SHOWN;
    }

    @Override
    public void checked(Report report) {
        if (onlyProblems && !report.hasProblem()) {
            hidden++;
            return;
        }
        Subject subject = report.subject();
        Place first = subject.places().get(0);
        String verdict = report.failed() ? ": FAIL " : ": ok ";
        if (first.isInClass()) {
            terminal.printLine(
                    Printable.of(first.describe()) + verdict + Printable.start(subject.regex(), LONGEST_PATTERN_SHOWN));
            printOrigin(subject);
        } else {
            terminal.printLine(first.describe() + verdict + asListed(subject.regex()));
        }
        report.rows()
                .forEach((heading, lines) -> printRow(
                        heading, lines.stream().map(TextOutput::blanked).toList()));
        terminal.printLine("");
        terminal.flush();
    }

    private void printOrigin(Subject subject) {
        List<Place> places = subject.places();
        String file = places.get(0).file();
        printRow("in", List.of(Printable.of(file)));
        int shown = all ? places.size() : Math.min(places.size(), MOST_PLACES_SHOWN);
        List<String> others = new ArrayList<>();
        for (Place place : places.subList(1, shown)) {
            others.add(Printable.of(place.describe() + (place.file().equals(file) ? "" : " in " + place.file())));
        }
        if (shown < places.size()) {
            others.add("and " + Numbers.whole(places.size() - shown) + " more; --all shows them");
        }
        printRow("also at", others);
        if (subject.flags() != 0) {
            printRow("flags", List.of(FlagNames.joined(subject.flags())));
        }
    }

    private void printRow(String heading, List<String> lines) {
        for (int i = 0; i < lines.size(); i++) {
            terminal.printLine(String.format(Locale.ROOT, "  %-10s%s", i == 0 ? heading : "", lines.get(i)));
        }
    }

    private static String asListed(String regex) {
        return regex.codePointCount(0, regex.length()) <= LONGEST_PATTERN_SHOWN
                ? blanked(regex)
                : blanked(regex.substring(0, regex.offsetByCodePoints(0, LONGEST_PATTERN_SHOWN))) + "...";
    }

    /** Control characters would act on the terminal. A space in their place keeps a caret in its column. */
    private static String blanked(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().forEach(c -> shown.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return shown.toString();
    }

    @Override
    public void finish(Summary summary) {
        terminal.printLine(Numbers.count(summary.reports().size(), "pattern", "patterns") + ": "
                + Numbers.whole(summary.ok()) + " ok, " + Numbers.whole(summary.failed()) + " failed.");
        if (onlyProblems) {
            terminal.printLine("Not linear: " + Numbers.whole(summary.notLinear()) + "."
                    + (hidden == 0 ? "" : " Without a problem: " + Numbers.whole(hidden) + ", which --all shows."));
        }
        Findings findings = summary.findings();
        if (findings != null) {
            printCoverage(findings);
        }
        if (summary.timed() > 1) {
            terminal.printLine("By geometric mean over " + Numbers.whole(summary.timed()) + " patterns, regop is "
                    + Figures.speedUp(summary.speedUp()) + ".");
        }
    }

    private void printCoverage(Findings findings) {
        terminal.printLine("Read " + Numbers.count(findings.classes(), "class", "classes") + ".");
        if (findings.callsNotConstant() > 0) {
            terminal.printLine("Not checked: " + Numbers.count(findings.callsNotConstant(), "call", "calls")
                    + " whose pattern or flags are not constant.");
        }
        if (findings.skipped() > 0) {
            terminal.printLine("Skipped with a warning: " + Numbers.whole(findings.skipped()) + ".");
        }
    }
}
