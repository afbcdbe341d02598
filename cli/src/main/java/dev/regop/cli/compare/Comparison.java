package dev.regop.cli.compare;

import dev.regop.MatchLimitException;
import dev.regop.Pattern;
import dev.regop.cli.io.UserError;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answers of all engines on a sample, up to the first line on which they differ. A line on which only the JDK has
 * no answer is a gap, and the comparison goes on after it.
 */
final class Comparison {
    /** So many lines go to the JDK's thread at once. */
    private static final int BATCH = 1000;

    /** Each stall costs a whole timeout, so the comparison ends after this many. */
    private static final int MOST_STALLS = 3;

    /** A line, counted from 1, and each engine's answer for it in the order of the {@link Lineup}. */
    record Finding(int line, List<Answer> answers) {}

    private final Lineup lineup;
    private final List<String> agreed = new ArrayList<>();
    private int linesSeen;
    private int stalls;
    private long matches;
    private @Nullable Finding firstGap;
    private @Nullable Finding difference;

    private Comparison(Lineup lineup) {
        this.lineup = lineup;
    }

    /** Throws a {@link UserError} if a search of regop's passes a limit. */
    static Comparison of(Lineup lineup, List<String> lines, Progress progress) {
        Comparison comparison = new Comparison(lineup);
        while (comparison.linesSeen < lines.size()
                && comparison.difference == null
                && comparison.stalls < MOST_STALLS) {
            int from = comparison.linesSeen;
            progress.show("comparing answers, " + 100L * from / lines.size() + "%");
            comparison.compare(lines.subList(from, Math.min(lines.size(), from + BATCH)));
        }
        return comparison;
    }

    /** Goes through the lines, or as many of them as the JDK gets to. */
    private void compare(List<String> batch) {
        java.util.regex.Pattern jdk = lineup.jdk();
        List<Answer> fromJdk = jdk == null ? List.of() : answersInTime(jdk, batch);
        int count = jdk == null ? batch.size() : fromJdk.size();
        for (int i = 0; i < count && difference == null; i++) {
            compare(batch.get(i), jdk == null ? null : fromJdk.get(i));
        }
    }

    private List<Answer> answersInTime(java.util.regex.Pattern jdk, List<String> batch) {
        List<Answer> answers = new ArrayList<>(Watchdog.answers(jdk, batch, lineup.timeout()));
        if (answers.size() < batch.size()) {
            stalls++;
            answers.add(Answer.failed("no answer in " + lineup.timeout().toMillis() + " ms"));
        }
        return answers;
    }

    private void compare(String line, @Nullable Answer jdk) {
        linesSeen++;
        Answer cold = answer(lineup.interpreted(), line);
        Answer hot = answer(lineup.compiled(), line);
        Finding finding = new Finding(linesSeen, jdk == null ? List.of(cold, hot) : List.of(jdk, cold, hot));
        if (!cold.isGiven() || !cold.equals(hot) || (jdk != null && jdk.isGiven() && !jdk.equals(cold))) {
            difference = finding;
        } else if (jdk == null || jdk.isGiven()) {
            agreed.add(line);
            matches += cold.matches().size();
        } else if (firstGap == null) {
            firstGap = finding;
        }
    }

    private Answer answer(Pattern regop, String line) {
        try {
            return Answer.of(regop.matcher(line).results());
        } catch (MatchLimitException e) {
            throw new UserError("regop gives up on line " + linesSeen + " of the sample: " + e.getMessage(), e);
        }
    }

    /** The lines for which every engine has the same answer. */
    List<String> agreed() {
        return agreed;
    }

    /** How many matches those lines hold. */
    long matches() {
        return matches;
    }

    @Nullable
    Finding firstGap() {
        return firstGap;
    }

    @Nullable
    Finding difference() {
        return difference;
    }

    /** A row for each engine, with its matches from the first that they do not all share. */
    List<String> rows(Finding finding) {
        List<Answer> answers = finding.answers();
        int shared = answers.stream().mapToInt(answers.get(0)::sharedWith).min().orElse(0);
        List<Contender> engines = lineup.all();
        List<String> rows = new ArrayList<>();
        for (int i = 0; i < answers.size(); i++) {
            rows.add(Figures.engine(engines.get(i).name()) + answers.get(i).describe(shared));
        }
        return rows;
    }
}
