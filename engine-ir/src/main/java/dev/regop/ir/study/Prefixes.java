package dev.regop.ir.study;

import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Encoding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds a few words, one of which begins every match of some pieces. A word is a list of sets of units, so
 * {@code (?i)get|\d\d} has two. Shorter words and bigger sets are always safe.
 *
 * <p>A word is exact while it spells all that has been consumed, and only then may it grow: {@code ab+c} has "ab", since
 * "abc" does not begin "abbc". Each step takes the exact words, and returns those that are still exact after it.
 */
final class Prefixes {
    /** Longer words would filter no better. */
    static final int LONGEST = 18;

    /** Alternatives multiply only up to this many words. A single branch may have more. */
    private static final int MOST_COMBINED = 64;

    /** A set this small gets a word for each width of its members, as the cases of a letter do. */
    private static final int FEW_MEMBERS = 4;

    private static final CodePointSet ANY_BYTE = CodePointSet.range(0, 0xFF);
    private static final CodePointSet ANY_CHAR = CodePointSet.range(0, Character.MAX_VALUE);

    private final Encoding encoding;
    private final List<List<CodePointSet>> finished = new ArrayList<>();

    Prefixes(Encoding encoding) {
        this.encoding = encoding;
    }

    /**
     * The words, all cut to the length of the shortest. There are none if that is zero.
     *
     * @param pads whether a short word is first filled up with units of any kind, as far as every match goes on
     */
    List<List<CodePointSet>> of(List<Piece> pieces, boolean pads) {
        finish(row(List.of(List.of()), pieces));
        int shortest = LONGEST;
        for (List<CodePointSet> word : finished) {
            shortest = Math.min(shortest, word.size());
        }
        long room = 0;
        for (int i = 0; pads && i < pieces.size() && room < LONGEST; i++) {
            room += pieces.get(i).units().min();
        }
        int length = Math.max(shortest, (int) Math.min(room, LONGEST));
        Set<List<CodePointSet>> words = new LinkedHashSet<>();
        for (List<CodePointSet> word : shortest == 0 ? List.<List<CodePointSet>>of() : finished) {
            List<CodePointSet> even = new ArrayList<>(word.subList(0, Math.min(length, word.size())));
            while (even.size() < length) {
                even.add(encoding == Encoding.UTF_8 ? ANY_BYTE : ANY_CHAR);
            }
            words.add(even);
        }
        return List.copyOf(words);
    }

    private List<List<CodePointSet>> row(List<List<CodePointSet>> words, List<Piece> pieces) {
        for (int i = 0; i < pieces.size() && !words.isEmpty(); i++) {
            words = pieces.get(i).isOnce() ? atom(words, pieces.get(i)) : loop(words, pieces.get(i));
        }
        return words;
    }

    private List<List<CodePointSet>> loop(List<List<CodePointSet>> words, Piece piece) {
        CodePointSet set = piece.set();
        if (piece.min() == 0 && 2 * words.size() <= MOST_COMBINED) {
            finish(atom(words, piece));
            return words;
        }
        if (piece.units().min() == 0) {
            return finish(words);
        }
        if (set != null && encoding.spell(set).size() != 1) {
            // Some members take several units, but that many members still begin with that many of their units.
            return finish(cross(words, List.of(Collections.nCopies(piece.min(), encoding.unitsOf(set)))));
        }
        for (int i = 0; i < piece.min() && !words.isEmpty(); i++) {
            words = atom(words, piece);
        }
        return piece.min() == piece.max() ? words : finish(words);
    }

    private List<List<CodePointSet>> atom(List<List<CodePointSet>> words, Piece piece) {
        if (piece.text() != null) {
            IntStream units = encoding.encode(piece.text()).chars().limit(LONGEST);
            return cross(words, List.of(units.mapToObj(CodePointSet::of).toList()));
        }
        CodePointSet set = piece.set();
        if (set != null) {
            List<List<CodePointSet>> spellings = encoding.spell(set);
            return spellings.isEmpty()
                            || (spellings.size() > 1 && set.size() > FEW_MEMBERS)
                            || tooMany(words, spellings)
                    ? finish(cross(words, List.of(List.of(encoding.firstUnitsOf(set)))))
                    : cross(words, spellings);
        }
        if (tooMany(words, piece.choices())) {
            return finish(words);
        }
        List<List<CodePointSet>> exact = new ArrayList<>();
        piece.choices().forEach(choice -> exact.addAll(row(words, choice.pieces())));
        return exact;
    }

    private static boolean tooMany(List<?> words, List<?> endings) {
        return words.size() > 1 && endings.size() > 1 && (long) words.size() * endings.size() > MOST_COMBINED;
    }

    /** Each word followed by each ending. */
    private List<List<CodePointSet>> cross(List<List<CodePointSet>> words, List<List<CodePointSet>> endings) {
        List<List<CodePointSet>> exact = new ArrayList<>();
        for (List<CodePointSet> word : words) {
            for (List<CodePointSet> ending : endings) {
                List<CodePointSet> longer = new ArrayList<>(word);
                longer.addAll(ending.subList(0, Math.min(ending.size(), LONGEST - word.size())));
                (longer.size() < LONGEST ? exact : finished).add(longer);
            }
        }
        return exact;
    }

    private List<List<CodePointSet>> finish(List<List<CodePointSet>> words) {
        finished.addAll(words);
        return List.of();
    }
}
