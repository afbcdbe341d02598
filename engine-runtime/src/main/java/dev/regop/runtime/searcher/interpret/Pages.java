package dev.regop.runtime.searcher.interpret;

import dev.regop.search.scratch.MemoBudget;
import org.jspecify.annotations.Nullable;

/** Pages by number. The directory only spans the numbers in use, so a search far into a long text needs a short one. */
class Pages<T> {
    private static final Object[] NONE = {};

    private final MemoBudget budget;
    private @Nullable Object[] directory = NONE;
    private int first;
    private long bytes;

    Pages(MemoBudget budget) {
        this.budget = budget;
    }

    @SuppressWarnings("unchecked")
    final @Nullable T page(int number) {
        int index = number - first;
        return index >= 0 && index < directory.length ? (T) directory[index] : null;
    }

    final T addPage(int number, T page, long pageBytes) {
        first = directory.length == 0 ? number : first;
        int missing = Math.max(first - number, number - first + 1 - directory.length);
        if (missing > 0) {
            int more = Math.max(missing, directory.length);
            int shift = number < first ? more : 0;
            @Nullable Object[] grown = new Object[directory.length + more];
            System.arraycopy(directory, 0, grown, shift, directory.length);
            directory = grown;
            first -= shift;
            spend(MemoBudget.bytesOfArray(more));
        }
        spend(pageBytes);
        directory[number - first] = page;
        return page;
    }

    final MemoBudget budget() {
        return budget;
    }

    final void spend(long more) {
        bytes += more;
        budget.spend(more);
    }

    /** Gives its bytes back to the budget. */
    void discard() {
        spend(-bytes);
    }
}
