package dev.regop.search;

/** Rules out start positions before a matcher runs. It may propose too many, but never skips a real one. */
public interface Prefilter {
    /**
     * The next window of starts worth trying, from {@code start} on, for a match that ends by {@code to}.
     *
     * @return its first and its last position, both included, packed as a {@link Match}; or {@link Match#NONE}
     */
    long window(CharSequence text, int start, int to);

    /** What the filter does, for {@code explain()}. */
    String describe();
}
