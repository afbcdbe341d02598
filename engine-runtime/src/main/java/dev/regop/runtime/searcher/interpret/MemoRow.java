package dev.regop.runtime.searcher.interpret;

import dev.regop.search.scratch.MemoBudget;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The positions at which one state was reached, and where it led from those at which it did not fail. */
final class MemoRow {
    private static final int PAGE_BITS = 8;
    private static final int PAGE = 1 << PAGE_BITS;
    private static final int OWN_BYTES = 64;

    /** Keys from here on are rare, and could be far apart. */
    private static final int DENSE_KEYS = 1 << 10;

    final PositionSet marks;

    private int number = -1;
    private @Nullable Pages<int[] @Nullable []> successes;
    private @Nullable MemoRow[] children = {};
    private @Nullable Map<Integer, MemoRow> sparseChildren;

    MemoRow(MemoBudget budget) {
        marks = new PositionSet(budget);
        marks.spend(OWN_BYTES);
    }

    int @Nullable [] successAt(int pos) {
        int[][] entries = successes == null ? null : successes.page(pos >> PAGE_BITS);
        return entries == null ? null : entries[pos & (PAGE - 1)];
    }

    /** {@code bytes} is the size of the array, unless it has been counted already. */
    void putSuccess(int pos, int[] success, long bytes) {
        successes = successes != null ? successes : new Pages<>(marks.budget());
        int[][] entries = successes.page(pos >> PAGE_BITS);
        if (entries == null) {
            entries = successes.addPage(pos >> PAGE_BITS, new int[PAGE][], MemoBudget.bytesOfArray(PAGE));
        }
        successes.spend(bytes);
        entries[pos & (PAGE - 1)] = success;
    }

    /** Forgets one position, here and in the narrower rows. */
    void forget(int pos) {
        marks.remove(pos);
        int[][] entries = successes == null ? null : successes.page(pos >> PAGE_BITS);
        if (entries != null) {
            entries[pos & (PAGE - 1)] = null;
        }
        forEachChild(child -> child.forget(pos));
    }

    /** The row for this state narrowed by one more fact about a loop. */
    MemoRow child(int key) {
        if (key >= DENSE_KEYS) {
            sparseChildren = sparseChildren == null ? new HashMap<>() : sparseChildren;
            return sparseChildren.computeIfAbsent(key, unused -> new MemoRow(marks.budget()));
        }
        if (key >= children.length) {
            int length = Math.max(key + 1, 2 * children.length);
            marks.spend(MemoBudget.bytesOfArray(length - children.length));
            children = Arrays.copyOf(children, length);
        }
        MemoRow child = children[key];
        if (child == null) {
            child = new MemoRow(marks.budget());
            children[key] = child;
        }
        return child;
    }

    /** This row's number, if {@code rows} has those from {@code first} on. It is added on first need. */
    int numberIn(List<MemoRow> rows, int first) {
        if (number < 0) {
            number = first + rows.size();
            rows.add(this);
        }
        return number;
    }

    /** Gives the bytes of this row and its children back to the budget. */
    void discard() {
        marks.discard();
        if (successes != null) {
            successes.discard();
        }
        forEachChild(MemoRow::discard);
    }

    private void forEachChild(Consumer<MemoRow> action) {
        for (MemoRow child : children) {
            if (child != null) {
                action.accept(child);
            }
        }
        if (sparseChildren != null) {
            sparseChildren.values().forEach(action);
        }
    }
}
