package dev.regop.cli.grep;

import dev.regop.MatchLimitException;
import dev.regop.Matcher;
import dev.regop.Pattern;
import dev.regop.cli.text.Lines;

/**
 * Finds the next line that matches. Where the query has a scout, that searches many lines at once, so the engine can
 * skip to a rare literal and most lines are never cut out.
 */
final class LineFinder {
    /** How many times the distance to the last match the scout may look ahead. */
    private static final int REACH_FACTOR = 8;

    private static final int MOST_REACH = 1 << 20;

    private final Query query;

    /**
     * A pattern such as {@code a[^x]*z|a} reads all that it is given, across lines, for each match. Giving it no more
     * than a multiple of what it last skipped keeps the whole search linear.
     */
    private int reach;

    private int start;
    private int next;

    LineFinder(Query query) {
        this.query = query;
    }

    /** Where the line that was found starts, or the one on which a search passed a limit. */
    int start() {
        return start;
    }

    /** Where the line after it starts. */
    int next() {
        return next;
    }

    /** Searches a run of whole lines. If none matches, {@link #start()} and {@link #next()} are its end. */
    boolean find(byte[] bytes, int from, int to) {
        Pattern scout = query.scout();
        if (scout == null) {
            return findLineByLine(bytes, from, to);
        }
        next = from;
        while (next < to) {
            int limit = reach < to - next ? Lines.next(bytes, next + reach) : to;
            if (findWith(scout, bytes, next, limit)) {
                return true;
            }
        }
        start = to;
        return false;
    }

    /** Moves on to the first line that the scout proposes, and tells whether it matches. */
    private boolean findWith(Pattern scout, byte[] bytes, int from, int to) {
        Matcher matcher = scout.utf8Matcher(bytes, from, to - from);
        int hit;
        try {
            hit = matcher.find() ? from + matcher.start() : to;
        } catch (MatchLimitException e) {
            reach = 0;
            return findLineByLine(bytes, from, to); // A limit is for one line.
        }
        reach = Math.min(hit - from, MOST_REACH) * REACH_FACTOR;
        if (hit == to) {
            next = to;
            return false;
        }
        start = Lines.startOf(bytes, from, hit);
        next = Lines.next(bytes, hit);
        return (query.trustsScout() && from + matcher.end() < next) || lineMatches(bytes);
    }

    private boolean findLineByLine(byte[] bytes, int from, int to) {
        next = from;
        for (start = from; start < to; start = next) {
            next = Lines.next(bytes, start);
            if (lineMatches(bytes)) {
                return true;
            }
        }
        return false;
    }

    private boolean lineMatches(byte[] bytes) {
        for (Pattern pattern : query.patterns()) {
            if (new Cursor(pattern, query.extent(), bytes, start, next - 1).first()) {
                return true;
            }
        }
        return false;
    }
}
