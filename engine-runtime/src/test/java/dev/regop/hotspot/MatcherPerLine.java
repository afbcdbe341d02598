package dev.regop.hotspot;

import com.sun.management.ThreadMXBean;
import dev.regop.Matcher;
import dev.regop.Pattern;
import dev.regop.Tier;
import java.lang.management.ManagementFactory;

/** A program that makes a matcher for each line, as a server does. Once hot, it prints the bytes per line and the plan. */
final class MatcherPerLine {
    private static final int LINES = 100;
    private static final int WARM_ROUNDS = 20_000;
    private static final int COUNTED_ROUNDS = 1_000;

    private MatcherPerLine() {}

    /** Takes {@code find} or {@code matches}, and a pattern. */
    public static void main(String[] args) {
        boolean whole = args[0].equals("matches");
        Pattern pattern = Pattern.builder(args[1]).tier(Tier.COMPILED).compile();
        String[] lines = new String[LINES];
        for (int i = 0; i < LINES; i++) {
            lines[i] = i % 3 == 0 ? "nothing of note was said on this line" : "a request came from the user=" + i * 37;
        }
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = 0;
        for (int round = -WARM_ROUNDS; round < COUNTED_ROUNDS; round++) {
            if (round == 0) {
                before = threads.getCurrentThreadAllocatedBytes();
            }
            if (sumOfEnds(pattern, whole, lines) == 0) {
                throw new AssertionError("No line matches " + pattern);
            }
        }
        long bytes = (threads.getCurrentThreadAllocatedBytes() - before) / (COUNTED_ROUNDS * LINES);
        System.out.println(bytes);
        System.out.println(pattern.explain());
    }

    private static int sumOfEnds(Pattern pattern, boolean whole, String[] lines) {
        int sum = 0;
        for (String line : lines) {
            Matcher matcher = pattern.matcher(line);
            if (whole ? matcher.matches() : matcher.find()) {
                sum += matcher.end(matcher.groupCount());
            }
        }
        return sum;
    }
}
