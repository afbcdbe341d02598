package dev.regop.cli.grep;

import dev.regop.MatchLimitException;
import dev.regop.Matcher;
import dev.regop.Pattern;
import dev.regop.cli.text.Lines;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lines that match in a run of whole lines. Where the query has a scout, that searches many lines at once, so
 * the engine can skip to a rare literal and most lines are never cut out.
 */
final class LineFinder {
    /** How many times the distance to the last match the scout may look ahead. */
    private static final long REACH_FACTOR = 8;

    private final Query query;
    private final byte[] bytes;
    private final int end;
    private @Nullable Matcher scout;

    /**
     * A pattern such as {@code a[^x]*z|a} reads all that it is given, across lines, for each match. Giving it no more
     * than a multiple of what it last skipped keeps the whole search linear.
     */
    private long reach = Integer.MAX_VALUE;

    private int start;
    private int next;

    LineFinder(Query query, byte[] bytes, int from, int to) {
        Pattern pattern = query.scout();
        this.query = query;
        this.bytes = bytes;
        this.end = to;
        this.scout = pattern == null ? null : pattern.utf8Matcher(bytes, 0, to);
        this.next = from;
    }

    /** Where the line that was found starts, or the one on which a search passed a limit. */
    int start() {
        return start;
    }

    /** Where the line after it starts. */
    int next() {
        return next;
    }

    /** Moves on to the next line that matches. If none does, {@link #start()} and {@link #next()} are the end. */
    void find() {
        while (next < end) {
            if (scout == null ? tryNextLine() : tryProposal(scout)) {
                return;
            }
        }
        start = end;
    }

    /** Moves on to the first line that the scout proposes within its reach, and tells whether it matches. */
    private boolean tryProposal(Matcher matcher) {
        int limit = reach < end - next ? Lines.next(bytes, next + (int) reach) : end;
        int hit;
        try {
            hit = matcher.region(next, limit).find() ? matcher.start() : limit;
        } catch (MatchLimitException e) {
            scout = null; // A limit is for one line, so each gets its own search.
            return false;
        }
        reach = (hit - next) * REACH_FACTOR;
        if (hit == limit) {
            next = limit;
            return false;
        }
        moveTo(hit);
        return (query.trustsScout() && matcher.end() < next) || lineMatches();
    }

    private void moveTo(int inLine) {
        start = Lines.startOf(bytes, next, inLine);
        next = Lines.next(bytes, inLine);
    }

    private boolean tryNextLine() {
        moveTo(next);
        return lineMatches();
    }

    private boolean lineMatches() {
        for (Pattern pattern : query.patterns()) {
            if (new Cursor(pattern, query.extent(), bytes, start, next - 1).first()) {
                return true;
            }
        }
        return false;
    }
}
