package dev.regop.search;

/** How the edges of a region look to anchors and lookaround, as bits. Zero is a new matcher's setting. */
public final class Bounds {
    /** Lookaround and {@code \b} see past the region. */
    public static final int TRANSPARENT = 1;

    /** {@code ^} and {@code $} refer to the whole input, not to the region. */
    public static final int NOT_ANCHORING = 2;

    private Bounds() {}

    /** The bits under which an anchor sees past one edge of the region. A lookaround toward that edge adds one. */
    public static int openingForAnchors(boolean inLookaround) {
        return inLookaround ? NOT_ANCHORING | TRANSPARENT : NOT_ANCHORING;
    }

    /** Where the input starts for a test that looks past the region under any bit of {@code opening}. */
    public static int start(int from, int bounds, int opening) {
        return (bounds & opening) == 0 ? from : 0;
    }

    /** Where the input ends for a test that looks past the region under any bit of {@code opening}. */
    public static int end(CharSequence text, int to, int bounds, int opening) {
        return (bounds & opening) == 0 ? to : text.length();
    }

    /** {@code pos + units}, but no further than {@code limit}, and without overflow. */
    public static int advance(int pos, int units, int limit) {
        return pos + Math.min(units, limit - pos);
    }
}
