package dev.regop.ir.study;

import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Encoding;
import dev.regop.ir.text.Input;
import dev.regop.ir.text.Printable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Words, one of which every match contains: the general form of a required string. {@code \d+(?:px|em)} has the words
 * "px" and "em" after a stretch of digits.
 *
 * @param words each a list of sets of units, and all of one length
 * @param before what lies between the start of the match and the word, in order
 * @param isRun whether the one word repeats one set, of first bytes, and leaves out the further bytes of each character
 */
public record Needle(List<List<CodePointSet>> words, List<Stretch> before, boolean isRun) {
    /** A shorter run tells as little as its first bytes do. */
    private static final int SHORTEST_RUN = 4;

    /** Needles further into a pattern are not looked for, which keeps the search cheap. */
    private static final int MOST_STARTS = 64;

    /** A piece of a match, known only by its length and by the units that it may hold. */
    public record Stretch(CodePointSet units, Length length) {
        /** How far back from {@code end} it can reach, but not past {@code floor}. */
        public int backFrom(CharSequence text, int end, int floor, Input input) {
            int furthest = Math.max(floor, end - length.max());
            int pos = end;
            while (pos > furthest && units.containsOften(input.unitAt(text, pos - 1))) {
                pos--;
            }
            return pos;
        }
    }

    /** The needles that begin at each piece of an outline. */
    public static List<Needle> allOf(Outline outline) {
        Encoding encoding = outline.encoding();
        List<Piece> pieces = outline.pieces();
        List<Needle> needles = new ArrayList<>();
        List<Stretch> before = new ArrayList<>();
        for (int i = 0; i < pieces.size() && before.size() < MOST_STARTS; i++) {
            Piece piece = pieces.get(i);
            if (piece.units().max() > 0) {
                List<CodePointSet> run = encoding == Encoding.UTF_8 ? firstBytesOfRun(piece) : List.of();
                List<List<CodePointSet>> words =
                        run.isEmpty() ? new Prefixes(encoding).of(pieces.subList(i, pieces.size())) : List.of(run);
                if (!words.isEmpty()) {
                    needles.add(new Needle(words, List.copyOf(before), !run.isEmpty()));
                }
                before.add(new Stretch(encoding.unitsOf(piece.consumed()), piece.units()));
            }
        }
        return needles;
    }

    /** For a loop over characters of several widths, such as {@code \pL{8}}, whose bytes have no fixed columns. */
    private static List<CodePointSet> firstBytesOfRun(Piece piece) {
        CodePointSet set = piece.set();
        return set != null
                        && !set.isEmpty()
                        && piece.min() >= SHORTEST_RUN
                        && Encoding.UTF_8.width(set.min()) != Encoding.UTF_8.width(set.max())
                        && !set.intersects(CodePointSet.SURROGATES)
                ? Collections.nCopies(Math.min(piece.min(), Prefixes.LONGEST), Encoding.UTF_8.firstUnitsOf(set))
                : List.of();
    }

    public int length() {
        return words.get(0).size();
    }

    /** How far from the start of a match the word begins. */
    public Length offset() {
        return before.stream().map(Stretch::length).reduce(Length.ZERO, Length::plus);
    }

    /** The units that any of the words has at an index. */
    public CodePointSet column(int index) {
        CodePointSet.Builder units = new CodePointSet.Builder();
        words.stream().map(word -> word.get(index)).distinct().forEach(units::add);
        return units.build();
    }

    /** The first word, and how many more there are. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("\"");
        for (CodePointSet units : words.get(0)) {
            text.append(units.isSingle() ? Printable.of(Character.toString(units.min()), "\"[") : units);
        }
        return text + "\"" + (words.size() > 1 ? " or one of " + (words.size() - 1) + " more" : "") + " at " + offset();
    }
}
