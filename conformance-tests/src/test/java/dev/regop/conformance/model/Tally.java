package dev.regop.conformance.model;

import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.LongAdder;

/** What a run of generated cases has seen. Threads may share it. */
public final class Tally {
    public static final String PATTERNS = "patterns";
    public static final String CASES = "cases";
    public static final String MATCHED = "cases that matched";
    public static final String OVER_BUDGET = "cases dropped, too slow for a plain backtracker";

    private final Map<String, LongAdder> counts = new ConcurrentHashMap<>();
    private final Queue<String> failures = new ConcurrentLinkedQueue<>();

    public void count(String what) {
        add(what, 1);
    }

    public void add(String what, long amount) {
        counts.computeIfAbsent(what, key -> new LongAdder()).add(amount);
    }

    public void countCase(boolean matched) {
        count(CASES);
        if (matched) {
            count(MATCHED);
        }
    }

    public long get(String what) {
        return counts.getOrDefault(what, new LongAdder()).sum();
    }

    public double shareOfCases(String what) {
        return (double) get(what) / get(CASES);
    }

    /** Fails if a count is above its share of the cases by more than {@code spare}. It is then printed even if 0. */
    public void cap(String what, double share, long spare) {
        long count = counts.computeIfAbsent(what, key -> new LongAdder()).sum();
        long most = (long) (share * get(CASES)) + spare;
        if (count > most) {
            fail(String.format("%,d %s, above the cap of %,d", count, what, most));
        }
    }

    public void fail(String description) {
        failures.add(description);
    }

    public List<String> failures() {
        return List.copyOf(failures);
    }

    @Override
    public String toString() {
        StringBuilder out = new StringBuilder();
        failures.stream().distinct().forEach(failure -> out.append(failure).append('\n'));
        new TreeMap<>(counts).forEach((what, count) -> out.append(String.format("%,14d  %s%n", count.sum(), what)));
        if (get(MATCHED) > 0) {
            out.append(String.format("%13.1f%%  of the cases matched%n", 100 * shareOfCases(MATCHED)));
        }
        return out.append(String.format("%,14d  failures%n", failures.size())).toString();
    }
}
