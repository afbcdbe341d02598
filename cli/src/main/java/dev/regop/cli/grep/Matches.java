package dev.regop.cli.grep;

import dev.regop.Matcher;
import dev.regop.Pattern;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The matches of all patterns in one line, from left to right and without overlap. */
final class Matches {
    private final boolean prefersLongest;

    /** Those that still have a match. */
    private final List<Cursor> cursors = new ArrayList<>();

    private @Nullable Cursor last;

    Matches(Query query, Line line) {
        prefersLongest = query.prefersLongest();
        for (Pattern pattern : query.patterns()) {
            Cursor cursor = new Cursor(pattern, query.extent(), line.bytes(), line.start(), line.end());
            if (cursor.first()) {
                cursors.add(cursor);
            }
        }
    }

    /** The next match, with positions from the start of the line, or null. It is valid until the next call. */
    @Nullable
    Matcher next() {
        if (last != null) {
            movePast(last);
        }
        Cursor best = null;
        for (Cursor cursor : cursors) {
            best = best == null || beats(cursor.matcher(), best.matcher()) ? cursor : best;
        }
        last = best;
        return best == null ? null : best.matcher();
    }

    /** The winner moves last, since the others need its match. */
    private void movePast(Cursor winner) {
        cursors.removeIf(cursor -> !cursor.equals(winner) && !cursor.after(winner.matcher()));
        if (!winner.after(winner.matcher())) {
            cursors.remove(winner);
        }
    }

    private boolean beats(Matcher match, Matcher earlier) {
        return match.start() < earlier.start()
                || (prefersLongest && match.start() == earlier.start() && match.end() > earlier.end());
    }
}
