package dev.regop.project;

import dev.regop.MatchLimitException;
import dev.regop.Pattern;
import dev.regop.Tier;
import java.time.Duration;
import java.util.Arrays;

/**
 * Runs in a JVM of its own, and prints what its system properties do to a pattern. It uses the released API alone, and
 * no wording: it compares a plain pattern with one whose builder was given the option.
 */
final class PropertyProbe {
    /** It needs about 2 to the power of n steps to fail on n letters, in every tier. */
    private static final String SLOW = "^((a+)+)\\1[bc]";

    /** New code is tried out for a while before it takes over. */
    private static final int QUIET_ROUNDS = 8;

    private PropertyProbe() {}

    /** Takes the option to look at, and for a limit the value that it should have. */
    public static void main(String[] arguments) {
        long value = arguments.length > 1 ? Long.parseLong(arguments[1]) : 0;
        System.out.println(
                switch (arguments[0]) {
                    case "tier" ->
                        Arrays.stream(Tier.values())
                                .filter(tier -> life(Pattern.builder("(\\w+)=\\1")
                                                .tier(tier))
                                        .equals(life(Pattern.builder("(\\w+)=\\1"))))
                                .toList();
                    case "timeout" -> stopsLike(Pattern.builder(SLOW).timeout(Duration.ofMillis(value)));
                    case "stepLimit" -> stopsLike(Pattern.builder(SLOW).stepLimit(value));
                    default -> whenInterrupted();
                });
    }

    /** How a pattern runs after its first search, and when it is hot. */
    private static String life(Pattern.Builder builder) {
        Pattern pattern = builder.compile();
        pattern.matcher("a=a").find();
        String first = pattern.explain();
        String last = first;
        for (int quietRounds = 0; quietRounds < QUIET_ROUNDS; ) {
            for (int i = 0; i < 100_000; i++) {
                pattern.matcher("key=value, and again=again").find();
            }
            String now = pattern.explain();
            quietRounds = now.equals(last) && !isPlanning() ? quietRounds + 1 : 0;
            last = now;
        }
        return first + last;
    }

    /** Plans are made on a thread that ends when it is idle. */
    private static boolean isPlanning() {
        return Thread.activeCount() > 1;
    }

    private static String stopsLike(Pattern.Builder builder) {
        String plain = stop(Pattern.compile(SLOW), 26);
        return plain.equals(stop(builder.compile(), 26)) ? plain.split(":", -1)[0] : "otherwise: " + plain;
    }

    private static String whenInterrupted() {
        Thread.currentThread().interrupt();
        return stop(Pattern.compile(SLOW), 16).split(":", -1)[0];
    }

    private static String stop(Pattern pattern, int letters) {
        try {
            return pattern.matcher("a".repeat(letters) + "!b").find() ? "found" : "ends";
        } catch (MatchLimitException e) {
            return e.limit() + ": " + e.getMessage();
        }
    }
}
