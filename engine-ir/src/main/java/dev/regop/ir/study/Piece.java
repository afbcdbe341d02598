package dev.regop.ir.study;

import dev.regop.ir.text.CodePointSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of an {@link Outline}. As in POSIX's grammar it is an atom, {@code min} to {@code max} times. The atom is the
 * text, or else a member of the set, or else one of the choices. One record serves for all three, because a first
 * search pays for each class that it loads.
 *
 * @param units the length of all the repetitions together, as is {@code codePoints}
 */
public record Piece(
        @Nullable String text,
        @Nullable CodePointSet set,
        List<Outline> choices,
        int min,
        int max,
        Length units,
        Length codePoints) {

    static Piece oneOf(List<Outline> choices) {
        Length units = choices.get(0).units();
        Length codePoints = choices.get(0).codePoints();
        for (int i = 1; i < choices.size(); i++) {
            units = units.or(choices.get(i).units());
            codePoints = codePoints.or(choices.get(i).codePoints());
        }
        return new Piece(null, null, choices, 1, 1, units, codePoints);
    }

    public boolean isOnce() {
        return min == 1 && max == 1;
    }

    /** For a piece that {@link #isOnce}. */
    Piece repeated(int least, int most) {
        return new Piece(text, set, choices, least, most, units.times(least, most), codePoints.times(least, most));
    }

    /** Every code point that the piece may consume. */
    CodePointSet consumed() {
        return addConsumed(new CodePointSet.Builder()).build();
    }

    private CodePointSet.Builder addConsumed(CodePointSet.Builder consumed) {
        if (text != null) {
            text.codePoints().forEach(consumed::add);
        } else if (set != null) {
            consumed.add(set);
        }
        choices.forEach(choice -> choice.pieces().forEach(piece -> piece.addConsumed(consumed)));
        return consumed;
    }
}
