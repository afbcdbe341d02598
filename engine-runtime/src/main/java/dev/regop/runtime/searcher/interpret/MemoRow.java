package dev.regop.runtime.searcher.interpret;

import dev.regop.search.scratch.MemoBudget;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One bit for each position at which one state was reached. It is kept in pages, made as they are needed. */
final class MemoRow {
    private static final int PAGE_BITS = 10;
    private static final int PAGE = 1 << PAGE_BITS;
    private static final int OWN_BYTES = 128;

    /** Keys from here on are rare, and could be far apart. */
    private static final int DENSE_KEYS = 1 << 10;

    private final MemoBudget budget;
    private long bytes;
    private int number = -1;

    private int[] @Nullable [] marks = new int[0][];
    private int[][] @Nullable [] successes = new int[0][][];
    private @Nullable MemoRow[] children = new MemoRow[0];
    private @Nullable Map<Integer, MemoRow> sparseChildren;

    MemoRow(MemoBudget budget) {
        this.budget = budget;
        spend(OWN_BYTES);
    }

    /** Marks a position, and tells whether it was unmarked. */
    boolean mark(int pos) {
        int page = pos >>> PAGE_BITS;
        if (page >= marks.length) {
            marks = grown(marks, page);
        }
        int[] bits = marks[page];
        if (bits == null) {
            spend(MemoBudget.bytesOfArray(PAGE / Integer.SIZE));
            bits = new int[PAGE / Integer.SIZE];
            marks[page] = bits;
        }
        int word = (pos & (PAGE - 1)) / Integer.SIZE;
        int before = bits[word];
        bits[word] = before | 1 << pos;
        return bits[word] != before;
    }

    int @Nullable [] successAt(int pos) {
        int page = pos >>> PAGE_BITS;
        int[][] entries = page < successes.length ? successes[page] : null;
        return entries == null ? null : entries[pos & (PAGE - 1)];
    }

    void putSuccess(int pos, int[] success) {
        int page = pos >>> PAGE_BITS;
        if (page >= successes.length) {
            successes = grown(successes, page);
        }
        int[][] entries = successes[page];
        if (entries == null) {
            spend(MemoBudget.bytesOfArray(PAGE));
            entries = new int[PAGE][];
            successes[page] = entries;
        }
        entries[pos & (PAGE - 1)] = success;
    }

    /** The row for this state narrowed by one more fact about a loop. */
    MemoRow child(int key) {
        if (key >= DENSE_KEYS) {
            sparseChildren = sparseChildren == null ? new HashMap<>() : sparseChildren;
            return sparseChildren.computeIfAbsent(key, unused -> new MemoRow(budget));
        }
        if (key >= children.length) {
            children = grown(children, key);
        }
        MemoRow child = children[key];
        if (child == null) {
            child = new MemoRow(budget);
            children[key] = child;
        }
        return child;
    }

    /** This row's place in {@code rows}, to which it is added on first need. */
    int numberIn(List<MemoRow> rows) {
        if (number < 0) {
            number = rows.size();
            rows.add(this);
        }
        return number;
    }

    /** Gives the bytes of this row and its children back to the budget. */
    void discard() {
        budget.spend(-bytes);
        for (MemoRow child : children) {
            if (child != null) {
                child.discard();
            }
        }
        if (sparseChildren != null) {
            sparseChildren.values().forEach(MemoRow::discard);
        }
    }

    private <T extends @Nullable Object> T[] grown(T[] array, int index) {
        int length = Math.max(index + 1, 2 * array.length);
        spend((long) Integer.BYTES * (length - array.length));
        return Arrays.copyOf(array, length);
    }

    private void spend(long more) {
        bytes += more;
        budget.spend(more);
    }
}
