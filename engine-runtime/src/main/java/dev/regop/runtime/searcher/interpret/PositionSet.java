package dev.regop.runtime.searcher.interpret;

import dev.regop.ir.text.CodePointSet;
import dev.regop.search.scratch.MemoBudget;
import org.jspecify.annotations.Nullable;

/**
 * A set of positions that can step over any stretch of members at once.
 *
 * <p>It is a bit for each position, and a second such set of the words that are full. To find the next gap, look in the
 * word at hand, and else ask that set for the next word that is not full. Six levels cover any text. This is a van Emde
 * Boas tree with nodes of one machine word.
 */
final class PositionSet extends Pages<long[]> {
    private static final int WORD_BITS = 6;
    private static final int WORDS_PER_PAGE = 16;
    private static final int OWN_BYTES = 48;

    private @Nullable PositionSet fullWords;

    PositionSet(MemoBudget budget) {
        super(budget);
        spend(OWN_BYTES);
    }

    boolean contains(int pos) {
        return (word(pos >> WORD_BITS) >>> pos & 1) != 0;
    }

    /** Tells whether it was absent. */
    boolean add(int pos) {
        return addBits(pos >> WORD_BITS, 1L << pos);
    }

    /** Adds the positions from {@code from} to just before {@code to}. */
    void addAll(int from, int to) {
        for (int index = from >> WORD_BITS; from < to && index <= (to - 1) >> WORD_BITS; index++) {
            int base = index << WORD_BITS;
            addBits(index, CodePointSet.bitsBelow(to - base) & ~CodePointSet.bitsBelow(from - base));
        }
    }

    private boolean addBits(int index, long bits) {
        int number = index / WORDS_PER_PAGE;
        long[] page = page(number);
        if (page == null) {
            page = addPage(number, new long[WORDS_PER_PAGE], MemoBudget.bytesOfArray(2 * WORDS_PER_PAGE));
        }
        long before = page[index % WORDS_PER_PAGE];
        long after = before | bits;
        page[index % WORDS_PER_PAGE] = after;
        if (after == -1 && before != -1) {
            fullWords = fullWords != null ? fullWords : new PositionSet(budget());
            fullWords.add(index);
        }
        return after != before;
    }

    void remove(int pos) {
        int index = pos >> WORD_BITS;
        long[] page = page(index / WORDS_PER_PAGE);
        if (page != null) {
            page[index % WORDS_PER_PAGE] &= ~(1L << pos);
        }
        if (fullWords != null) {
            fullWords.remove(index);
        }
    }

    private long word(int index) {
        long[] page = index < 0 ? null : page(index / WORDS_PER_PAGE);
        return page == null ? 0 : page[index % WORDS_PER_PAGE];
    }

    /** The first position from {@code pos} on that is absent. */
    int nextAbsent(int pos) {
        int index = pos >> WORD_BITS;
        long gaps = ~word(index) & -1L << pos;
        if (gaps == 0) {
            index = fullWords == null ? index + 1 : fullWords.nextAbsent(index + 1);
            gaps = ~word(index);
        }
        return (index << WORD_BITS) + Long.numberOfTrailingZeros(gaps);
    }

    /** The last position up to {@code pos} that is absent, which may be -1. */
    int previousAbsent(int pos) {
        int index = pos >> WORD_BITS;
        long gaps = ~word(index) & -1L >>> ~pos;
        if (gaps == 0) {
            index = fullWords == null ? index - 1 : fullWords.previousAbsent(index - 1);
            gaps = ~word(index);
        }
        return (index << WORD_BITS) + Long.SIZE - 1 - Long.numberOfLeadingZeros(gaps);
    }

    @Override
    void discard() {
        super.discard();
        if (fullWords != null) {
            fullWords.discard();
        }
    }
}
