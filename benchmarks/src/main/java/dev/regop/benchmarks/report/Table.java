package dev.regop.benchmarks.report;

import static java.util.stream.Collectors.averagingDouble;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lays scores out as a Markdown table whose columns also line up as plain text. */
final class Table {
    static final String MEAN = "geometric mean";

    private Table() {}

    /** Adds a row of geometric means. The ratio of two of them is the geometric mean of the ratios above. */
    static List<Score> withMeans(List<Score> scores) {
        List<Score> all = new ArrayList<>(scores);
        scores.stream()
                .collect(groupingBy(
                        Score::column, LinkedHashMap::new, averagingDouble(score -> Math.log(score.nanos()))))
                .forEach((column, log) -> all.add(new Score(MEAN, column, Math.exp(log))));
        return all;
    }

    /** Rows and columns come in the order in which they first appear. Every row needs a score in every column. */
    static String render(List<Score> scores, Figure figure) {
        List<String> header = new ArrayList<>(List.of(""));
        scores.stream().map(Score::column).distinct().forEach(header::add);
        Map<String, Score> firstOfRow = new LinkedHashMap<>();
        Map<String, List<String>> rows = new LinkedHashMap<>();
        for (Score score : scores) {
            Score first = firstOfRow.computeIfAbsent(score.row(), row -> score);
            rows.computeIfAbsent(score.row(), row -> new ArrayList<>(List.of(row)))
                    .add(figure.format(score, first));
        }
        return layOut(header, rows.values());
    }

    /** The first column is set to the left, and the others to the right. */
    static String layOut(List<String> header, Collection<List<String>> rows) {
        int[] widths =
                header.stream().mapToInt(name -> Math.max(3, name.length())).toArray();
        for (List<String> row : rows) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        List<String> rule = new ArrayList<>();
        for (int i = 0; i < widths.length; i++) {
            rule.add("-".repeat(widths[i] - 1) + (i == 0 ? "-" : ":"));
        }
        StringBuilder table = new StringBuilder(line(header, widths)).append(line(rule, widths));
        rows.forEach(row -> table.append(line(row, widths)));
        return table.toString();
    }

    private static String line(List<String> cells, int[] widths) {
        StringBuilder line = new StringBuilder("|");
        for (int i = 0; i < widths.length; i++) {
            String padding = " ".repeat(widths[i] - cells.get(i).length());
            line.append(' ')
                    .append(i == 0 ? cells.get(i) + padding : padding + cells.get(i))
                    .append(" |");
        }
        return line.append('\n').toString();
    }
}
