package dev.regop.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.regop.Matcher;
import dev.regop.Pattern;
import dev.regop.Tier;
import java.util.function.Function;

/** A program that scans a long text whose only match is at its end, and prints the nanoseconds of the fastest pass. */
public final class VectorScan {
    private static final String FILLER = "the quick brown fox jumps over a lazy dog and runs on. ".repeat(400);
    private static final String ENDING = "# 42 SHERLOCK there";

    /** An intrinsic is used only once C2 has compiled its caller, and that takes calls, however long each is. */
    private static final int LEAST_PASSES = 50_000;

    /** The form in which the text is searched. */
    public enum Text {
        LATIN_1,
        UTF_16,
        BYTES,
        /** No scanner has a fast way to read it. */
        BUILDER
    }

    private VectorScan() {}

    /** Takes a pattern, a {@link Text} and the least milliseconds to run for. */
    public static void main(String[] args) {
        Pattern pattern = Pattern.builder(args[0]).tier(Tier.COMPILED).compile();
        Function<Pattern, Matcher> matchers = matchers(Text.valueOf(args[1]));
        long end = System.nanoTime() + Long.parseLong(args[2]) * 1_000_000;
        long fastest = Long.MAX_VALUE;
        for (int pass = 0; pass < LEAST_PASSES || System.nanoTime() - end < 0; pass++) {
            long start = System.nanoTime();
            Matcher matcher = matchers.apply(pattern);
            if (!matcher.find() || matcher.start() < FILLER.length()) {
                throw new IllegalStateException(pattern + " must match at the end of the text, and only there");
            }
            fastest = Math.min(fastest, System.nanoTime() - start);
        }
        System.out.println(fastest);
    }

    @SuppressWarnings("UnnecessaryStringBuilder") // the class of the text is the point
    private static Function<Pattern, Matcher> matchers(Text form) {
        String string = FILLER + ENDING + (form == Text.UTF_16 ? "\u20AC" : "");
        byte[] bytes = string.getBytes(UTF_8);
        CharSequence text = form == Text.BUILDER ? new StringBuilder(string) : string;
        return form == Text.BYTES
                ? pattern -> pattern.utf8Matcher(bytes, 0, bytes.length)
                : pattern -> pattern.matcher(text);
    }
}
