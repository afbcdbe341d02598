package dev.regop.search;

/** Finds a needle in text. It may report a place where the needle is not, but never passes one where it is. */
public interface Scanner {
    int NOT_FOUND = -1;

    /** The first index from {@code from} on at which the needle may start and still end by {@code to}. */
    int find(CharSequence text, int from, int to);

    String describe();

    /**
     * Whether {@code String.indexOf} can do the scan. It takes no end on JDK 17, so it must not be let loose on a long
     * text to search a short region.
     */
    static boolean suitsIndexOf(CharSequence text, int from, int to) {
        return text instanceof String && text.length() - to <= to - from;
    }
}
