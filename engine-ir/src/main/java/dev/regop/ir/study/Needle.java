package dev.regop.ir.study;

import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Encoding;
import dev.regop.ir.text.Input;
import dev.regop.ir.text.Printable;
import dev.regop.ir.tree.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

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

    private static final int LONGEST_END_OF_RUN = 4;

    /** Needles further into a pattern are not looked for, which keeps the search cheap. */
    public static final int MOST_STARTS = 64;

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

        /** How far on from {@code start} it can reach, but not past {@code ceiling}. */
        public int onFrom(CharSequence text, int start, int ceiling, Input input) {
            int furthest = start + Math.min(length.max(), ceiling - start);
            int pos = start;
            while (pos < furthest && units.containsOften(input.unitAt(text, pos))) {
                pos++;
            }
            return pos;
        }
    }

    /** The needles that begin at each piece of an outline. */
    public static List<Needle> allOf(Outline outline) {
        return allOf(outline, false);
    }

    /** If it {@code pads}, one short word does not cut the others short, but is filled up with units of any kind. */
    public static List<Needle> allOf(Outline outline, boolean pads) {
        Encoding encoding = outline.encoding();
        List<Piece> pieces = outline.pieces();
        List<Needle> needles = new ArrayList<>();
        List<Stretch> before = new ArrayList<>();
        for (int i = 0; i < pieces.size() && before.size() < MOST_STARTS; i++) {
            Piece piece = pieces.get(i);
            if (piece.units().max() > 0) {
                List<CodePointSet> run = encoding == Encoding.UTF_8 ? firstBytesOfRun(piece) : List.of();
                List<List<CodePointSet>> words = run.isEmpty()
                        ? new Prefixes(encoding).of(pieces.subList(i, pieces.size()), pads)
                        : List.of(run);
                if (!words.isEmpty()) {
                    needles.add(new Needle(words, List.copyOf(before), !run.isEmpty()));
                }
                if (i + 1 < pieces.size() && endsInWord(piece, encoding)) {
                    needles.add(fromEndOfRun(pieces.subList(i, pieces.size()), before, encoding, pads));
                }
                before.add(stretchOf(piece, encoding));
            }
        }
        return needles;
    }

    public static Stretch stretchOf(Piece piece, Encoding encoding) {
        return new Stretch(encoding.unitsOf(piece.consumed()), piece.units());
    }

    private static boolean endsInWord(Piece piece, Encoding encoding) {
        return piece.set() != null
                && piece.min() > 0
                && (piece.min() < piece.max() || piece.min() > LONGEST_END_OF_RUN)
                && piece.units().min() == piece.min()
                && encoding.spell(piece.set()).equals(List.of(List.of(piece.set())));
    }

    /** The last members of a run stand right before what follows it: {@code [a-z]+[A-Z]} has "[a-z][A-Z]". */
    private static Needle fromEndOfRun(List<Piece> pieces, List<Stretch> before, Encoding encoding, boolean pads) {
        Piece run = pieces.get(0);
        int count = Math.min(run.min(), LONGEST_END_OF_RUN);
        Length taken = new Length(count, count);
        List<Piece> rest = new ArrayList<>(pieces);
        rest.set(0, new Piece(null, run.set(), List.of(), count, count, taken, taken));
        Length left = new Length(run.min() - count, run.max() == Node.UNBOUNDED ? run.max() : run.max() - count);
        return new Needle(
                new Prefixes(encoding).of(rest, pads), plus(before, new Stretch(run.consumed(), left)), false);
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

    public List<CodePointSet> columns() {
        List<CodePointSet> columns = new ArrayList<>();
        for (int index = 0; index < length(); index++) {
            columns.add(column(index));
        }
        return columns;
    }

    /** The same in a piece that has some stretches before it. */
    public Needle after(List<Stretch> earlier) {
        List<Stretch> all = new ArrayList<>(earlier);
        all.addAll(before);
        return new Needle(words, List.copyOf(all), isRun);
    }

    /** Some units of each word. Those that are left out in front come before it. */
    public Needle part(int from, int length) {
        Set<List<CodePointSet>> parts = new LinkedHashSet<>();
        CodePointSet.Builder skipped = new CodePointSet.Builder();
        for (List<CodePointSet> word : words) {
            parts.add(word.subList(from, from + length));
            word.subList(0, from).forEach(skipped::add);
        }
        return new Needle(
                List.copyOf(parts),
                from == 0 ? before : plus(before, new Stretch(skipped.build(), new Length(from, from))),
                false);
    }

    private static List<Stretch> plus(List<Stretch> first, Stretch last) {
        List<Stretch> all = new ArrayList<>(first);
        all.add(last);
        return all;
    }

    /**
     * The needle of a branch, from one of equal length for each choice. What lies before them is blurred into two stretches,
     * so that one unbounded loop does not make the wide classes of all the others unbounded.
     */
    public static Needle anyOf(List<Needle> needles) {
        Set<List<CodePointSet>> words = new LinkedHashSet<>();
        CodePointSet.Builder bounded = new CodePointSet.Builder();
        CodePointSet.Builder unbounded = new CodePointSet.Builder();
        int least = Node.UNBOUNDED;
        int most = 0;
        for (Needle needle : needles) {
            words.addAll(needle.words);
            Length offset = needle.offset();
            for (Stretch stretch : needle.before) {
                (offset.max() == Node.UNBOUNDED ? unbounded : bounded).add(stretch.units);
            }
            least = Math.min(least, offset.min());
            most = offset.max() == Node.UNBOUNDED ? most : Math.max(most, offset.max());
        }
        CodePointSet far = unbounded.build();
        List<Stretch> before = far.isEmpty() ? List.of() : List.of(new Stretch(far, new Length(least, Node.UNBOUNDED)));
        Length near = new Length(far.isEmpty() ? Math.min(least, most) : 0, most);
        return new Needle(
                List.copyOf(words), most == 0 ? before : plus(before, new Stretch(bounded.build(), near)), false);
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
