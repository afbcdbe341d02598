package dev.regop.ir.study;

import dev.regop.ir.text.CodePointSet;
import java.util.Arrays;
import java.util.List;

/**
 * The view of an {@link Outline} from its end: what the last few code points of every match are. For
 * {@code \.(?:css|js)} they are [.c], [js] and [s]. Bigger sets are always safe.
 *
 * <p>It goes backwards with a bit for each distance from the end at which a piece may end, adds the piece to those
 * columns, and goes on with the distances at which the piece may start.
 */
public final class Ending {
    private static final int LONGEST = 3;

    private final CodePointSet.Builder[] columns = new CodePointSet.Builder[LONGEST];

    private Ending() {
        Arrays.setAll(columns, distance -> new CodePointSet.Builder());
    }

    /**
     * A set for the last code point, one for that before it, and so on, as far as the shortest match reaches. A column
     * beyond that would be wrong: {@code a?b} matches the end of "cb".
     */
    public static List<CodePointSet> of(Outline outline) {
        Ending ending = new Ending();
        ending.row(outline.pieces(), 1);
        return Arrays.stream(ending.columns)
                .limit(outline.codePoints().min())
                .map(CodePointSet.Builder::build)
                .toList();
    }

    private int row(List<Piece> pieces, int distances) {
        for (int i = pieces.size() - 1; i >= 0 && distances != 0; i--) {
            distances = pieces.get(i).isOnce() ? atom(pieces.get(i), distances) : loop(pieces.get(i), distances);
        }
        return distances;
    }

    /** Counts as a run of any code points that the piece consumes, so that loops in loops are not unrolled. */
    private int loop(Piece piece, int distances) {
        CodePointSet consumed = piece.consumed();
        int starts = 0;
        for (int count = 0; distances != 0; count++) {
            starts |= count >= piece.codePoints().min() ? distances : 0;
            distances = count < piece.codePoints().max() ? take(consumed, distances) : 0;
        }
        return starts;
    }

    private int atom(Piece piece, int distances) {
        String text = piece.text();
        if (text != null) {
            for (int end = text.length(); end > 0 && distances != 0; end = text.offsetByCodePoints(end, -1)) {
                distances = take(CodePointSet.of(text.codePointBefore(end)), distances);
            }
            return distances;
        }
        int starts = piece.set() != null ? take(piece.set(), distances) : 0;
        for (Outline choice : piece.choices()) {
            starts |= row(choice.pieces(), distances);
        }
        return starts;
    }

    private int take(CodePointSet set, int distances) {
        for (int distance = 0; distance < LONGEST; distance++) {
            if ((distances >> distance & 1) != 0) {
                columns[distance].add(set);
            }
        }
        return distances << 1 & ((1 << LONGEST) - 1);
    }
}
