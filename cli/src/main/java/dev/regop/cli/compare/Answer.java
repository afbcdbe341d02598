package dev.regop.cli.compare;

import dev.regop.MatchLimitException;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.stream.Stream;

/**
 * What one engine makes of one line.
 *
 * @param matches for each match, the spans of all its groups
 * @param failure why there is no answer, and empty if there is one
 */
record Answer(List<String> matches, String failure) {
    private static final int MATCHES_SHOWN = 3;

    /** Runs the search. A crash is an answer too, but a limit that the user has set is not. */
    static Answer of(Stream<MatchResult> matches) {
        try {
            return new Answer(matches.map(Answer::spans).toList(), "");
        } catch (MatchLimitException e) {
            throw e;
        } catch (StackOverflowError | RuntimeException e) {
            return failed(e.getClass().getSimpleName());
        }
    }

    static Answer failed(String why) {
        return new Answer(List.of(), why);
    }

    private static String spans(MatchResult match) {
        StringBuilder spans = new StringBuilder();
        for (int group = 0; group <= match.groupCount(); group++) {
            spans.append(match.start(group) < 0 ? "(unset)" : "(" + match.start(group) + "," + match.end(group) + ")");
        }
        return spans.toString();
    }

    boolean isGiven() {
        return failure.isEmpty();
    }

    /** How many of the first matches the two have in common. */
    int sharedWith(Answer other) {
        int most = Math.min(matches.size(), other.matches.size());
        int shared = 0;
        while (shared < most && matches.get(shared).equals(other.matches.get(shared))) {
            shared++;
        }
        return shared;
    }

    /** A few matches, leaving out the first {@code skipped}. */
    String describe(int skipped) {
        if (!isGiven()) {
            return failure;
        }
        int end = Math.min(matches.size(), skipped + MATCHES_SHOWN);
        String shown = end == skipped ? "no match" : String.join(" ", matches.subList(skipped, end));
        return (skipped > 0 ? "... " : "") + shown + (end < matches.size() ? " ..." : "");
    }
}
