package dev.regop.benchmarks.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** What patterns have cost in all, by their number of uses. */
final class LifeCurve {
    private final SortedMap<Integer, Duel> byUses = new TreeMap<>();

    Duel after(int uses) {
        return byUses.computeIfAbsent(uses, unused -> new Duel());
    }

    /** A table of regop's speed at each power of ten. The uses in between only place the break-even point. */
    String render(String title) {
        Map<String, SortedMap<Integer, Double>> curves = new LinkedHashMap<>();
        byUses.forEach((uses, duel) -> duel.speeds()
                .forEach((job, speed) ->
                        curves.computeIfAbsent(job, unused -> new TreeMap<>()).put(uses, speed)));
        List<String> header = new ArrayList<>(List.of("uses"));
        byUses.keySet().stream()
                .filter(LifeCurve::isPowerOfTen)
                .map(LifeCurve::format)
                .forEach(header::add);
        header.add("break-even");
        List<List<String>> rows = new ArrayList<>();
        curves.forEach((job, speeds) -> {
            List<String> row = new ArrayList<>(List.of(job));
            speeds.forEach((uses, speed) -> {
                if (isPowerOfTen(uses)) {
                    row.add(Duel.format(speed));
                }
            });
            row.add(breakEven(speeds));
            rows.add(row);
        });
        return "\n" + title + "\n\n" + Table.layOut(header, rows);
    }

    /** The fewest uses from which regop is never again behind. An early lead that it loses does not count. */
    private static String breakEven(SortedMap<Integer, Double> speeds) {
        int lastBehind = 0;
        for (Map.Entry<Integer, Double> point : speeds.entrySet()) {
            if (point.getValue() < 1) {
                lastBehind = point.getKey();
            }
        }
        SortedMap<Integer, Double> ahead = speeds.tailMap(lastBehind + 1);
        return ahead.isEmpty() ? "not by " + format(lastBehind) : format(ahead.firstKey());
    }

    private static boolean isPowerOfTen(int uses) {
        return Math.log10(uses) % 1 == 0;
    }

    private static String format(int uses) {
        return String.format(Locale.ROOT, "%,d", uses);
    }
}
