package dev.regop.search;

import dev.regop.ir.Mode;
import dev.regop.ir.text.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which positions a search tries, as Perl's {@code re_intuit_start} decides it. The first position is never ruled out
 * for lying inside a surrogate pair, and every later one is.
 *
 * @param minLength no match is shorter
 * @param range which positions there are to try
 * @param gate asked once, after the first window is found, whether a match is possible at all
 * @param filter asked whenever its last window is used up
 * @param startClass holds the first code point of every match
 * @param bumpsAlong whether a failed attempt may skip its leading run, or the word that it began with
 */
public record StartSearch(
        int minLength,
        Range range,
        @Nullable Prefilter gate,
        @Nullable Prefilter filter,
        @Nullable CodePointSet startClass,
        boolean bumpsAlong) {

    /** Which positions there are to try. */
    public enum Range {
        FIRST_ONLY,
        /** Up to where {@code \G} holds. */
        UP_TO_LAST_MATCH,
        ALL
    }

    /** No shortcuts: every position that the mode allows. */
    public static StartSearch plain(Mode mode) {
        return new StartSearch(0, mode == Mode.FIND ? Range.ALL : Range.FIRST_ONLY, null, null, null, false);
    }

    public StartSearch withFilter(@Nullable Prefilter other) {
        return new StartSearch(minLength, range, gate, other, startClass, bumpsAlong);
    }

    public StartSearch withGate(@Nullable Prefilter other) {
        return new StartSearch(minLength, range, other, filter, startClass, bumpsAlong);
    }

    public StartSearch bumpingAlong() {
        return new StartSearch(minLength, range, gate, filter, startClass, true);
    }

    /** The last position at which a match can start. It may be below {@code start}. */
    public int lastStart(int start, int to, int lastEnd) {
        return switch (range) {
            case FIRST_ONLY -> Math.min(to - minLength, start);
            case UP_TO_LAST_MATCH -> Math.min(to - minLength, lastEnd);
            case ALL -> to - minLength;
        };
    }

    /** Whether a prefilter refuses the whole search. */
    public boolean rulesOut(CharSequence text, int start, int to) {
        return (filter != null && filter.window(text, start, to) == Match.NONE)
                || (gate != null && gate.window(text, start, to) == Match.NONE);
    }

    /** Prefilters hold tables, so they are compared by what they say that they do. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StartSearch starts && describe().equals(starts.describe());
    }

    @Override
    public int hashCode() {
        return describe().hashCode();
    }

    /** The steps, in order, for {@code explain()}. */
    public List<String> describe() {
        List<String> steps = new ArrayList<>();
        if (minLength > 0) {
            steps.add("refuse input shorter than " + minLength);
        }
        if (range != Range.ALL) {
            steps.add(range == Range.FIRST_ONLY ? "try the first position only" : "stop at the end of the last match");
        }
        if (filter != null) {
            steps.add(filter.describe());
        }
        if (gate != null) {
            steps.add("once, " + gate.describe());
        }
        if (startClass != null) {
            steps.add("try only where the text has " + startClass);
        }
        if (bumpsAlong) {
            steps.add("after a failure, skip what a leading loop or word has covered");
        }
        return steps.isEmpty() ? List.of("try every position") : steps;
    }
}
