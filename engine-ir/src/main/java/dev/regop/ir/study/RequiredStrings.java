package dev.regop.ir.study;

import dev.regop.ir.text.Encoding;
import dev.regop.ir.text.Utf16;
import dev.regop.ir.tree.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Perl's view of an {@link Outline}: the longest required string at a fixed offset (anchored), and the longest at a
 * varying one (floating). A string grows along the pieces. A piece that can match more than one text ends it with what
 * all those texts begin with, and starts the next with what they all end with. So {@code a(b){2,3}c} has "abb" at 0 and
 * "bbc" at 1..2, but not "abbc", which "abbbc" lacks.
 */
final class RequiredStrings {
    /** A longer string would filter no better. */
    private static final int ENOUGH = 256;

    /** A search steps back over this many code points from each hit. A string that lies further in is left floating. */
    private static final int MOST_STEPS_BACK = 64;

    @Nullable
    RequiredString anchored;

    @Nullable
    RequiredString floating;

    private final Encoding encoding;
    private String growing = "";

    // How much of each string is written out in the pattern, and not just shared by some choices. That counts first,
    // since choices may be what blows up: for (a|aa)+\1e, only "e" keeps a row of a's from being tried.
    private int written;
    private long anchoredRank;
    private long floatingRank;

    /** Where the growing string begins. */
    private Length offset = Length.ZERO;

    private Length codePointsBefore = Length.ZERO;

    RequiredStrings(Outline outline) {
        encoding = outline.encoding();
        walk(outline.pieces(), Length.ZERO, Length.ZERO);
        endString();
    }

    /** The lengths are those of all that comes before the pieces. */
    private void walk(List<Piece> pieces, Length units, Length codePoints) {
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            boolean isLoop = piece.choices().size() == 1 && piece.min() > 0;
            String head = isLoop ? "" : encoding.encode(edge(piece, true));
            if (isLoop) {
                walk(piece.choices().get(0).pieces(), units, codePoints);
            } else if (growing.length() < ENOUGH) {
                growing = growing.isEmpty() ? head : growing.concat(head);
                written += piece.text() == null ? 0 : head.length();
            }
            units = units.plus(piece.units());
            codePoints = codePoints.plus(piece.codePoints());
            if (head.length() < piece.units().max()) {
                endString();
                String tail = edge(piece, false);
                growing = encoding.encode(tail);
                written = piece.text() == null ? 0 : growing.length();
                offset = less(units, growing.length());
                codePointsBefore = less(codePoints, tail.codePointCount(0, tail.length()));
            }
        }
    }

    private static Length less(Length length, int count) {
        return Length.between(length.min() - count, length.max() - (length.max() == Node.UNBOUNDED ? 0 : count));
    }

    /** Text that every match of the piece starts with, or ends with. */
    private static String edge(Piece piece, boolean atStart) {
        if (piece.min() == 0 || piece.set() != null) {
            return "";
        }
        String shared = piece.text();
        if (shared != null) {
            return shared.repeat(Math.min(piece.min(), Math.max(1, ENOUGH / shared.length())));
        }
        for (int i = 0; i < piece.choices().size() && !"".equals(shared); i++) {
            List<Piece> row = piece.choices().get(i).pieces();
            String own = row.isEmpty() ? "" : edge(row.get(atStart ? 0 : row.size() - 1), atStart);
            shared = shared == null ? own : common(shared, own, atStart);
        }
        return shared == null ? "" : shared;
    }

    /** Never half a surrogate pair, which has no spelling in UTF-8: U+1F600 and U+1F601 have nothing in common. */
    private static String common(String one, String other, boolean atStart) {
        int length = 0;
        while (length < Math.min(one.length(), other.length())
                && one.charAt(atStart ? length : one.length() - 1 - length)
                        == other.charAt(atStart ? length : other.length() - 1 - length)) {
            length++;
        }
        int cut = atStart ? length : one.length() - length;
        int halfPair = Utf16.splitsPair(one, cut, 0, one.length()) ? 1 : 0;
        return atStart ? one.substring(0, cut - halfPair) : one.substring(cut + halfPair);
    }

    private void endString() {
        boolean stepsBack =
                !offset.isFixed() && codePointsBefore.isFixed() && codePointsBefore.max() <= MOST_STEPS_BACK;
        boolean isAnchored = offset.isFixed() || stepsBack;
        long rank = (long) written << Integer.SIZE | growing.length();
        if (isAnchored && rank > anchoredRank) {
            anchored = new RequiredString(growing, offset, stepsBack ? codePointsBefore.max() : 0);
            anchoredRank = rank;
        } else if (!isAnchored && rank > floatingRank) {
            floating = new RequiredString(growing, offset, 0);
            floatingRank = rank;
        }
    }
}
