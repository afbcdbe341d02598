package dev.regop.search;

/** Finds a needle in text. It may report a place where the needle is not, but never passes one where it is. */
public interface Scanner {
    int NOT_FOUND = -1;

    /** The first index from {@code from} on at which the needle may start and still end by {@code to}. */
    int find(CharSequence text, int from, int to);

    /** The same scanner for generated code, which is worth a class of its own if that makes it faster. */
    default Scanner specialised() {
        return this;
    }

    String describe();
}
