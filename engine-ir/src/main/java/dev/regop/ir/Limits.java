package dev.regop.ir;

/** Every size at which regop refuses to go on. docs/safety.md states them for users. */
public final class Limits {
    /** Levels of groups and classes. The parser and the passes recurse on them. */
    public static final int NESTING = 320;

    /** Chars of pattern text. An alternation of 100,000 file names takes about half of it. */
    public static final int PATTERN_LENGTH = 5_000_000;

    /** Ranges in all the distinct classes of one pattern, since a few chars such as {@code [\pL!]} cost hundreds. */
    public static final int CLASS_RANGES = 10_000_000;

    /** Code points in one grapheme cluster of a pattern under CANON_EQ. Unicode's stream-safe text has 30 marks. */
    public static final int CLUSTER_LENGTH = 128;

    /** Bytes of backtrack stack in one search. */
    public static final int BACKTRACK_STACK_BYTES = 256 << 20;

    /** Bytes of memo in one search. */
    public static final int MEMO_BYTES = 256 << 20;

    /** Bytes of states in one DFA cache. A full cache is cleared, so this one is never an error. */
    public static final int DFA_CACHE_BYTES = 2 << 20;

    /** States of the automaton from which a DFA is built. A larger pattern gets the memo instead, so this is no error. */
    public static final int DFA_NFA_STATES = 100_000;

    /** States of the automaton for one piece of a POSIX pattern, with its counts written out, where its groups need one. */
    public static final int PIECE_STATES = 1_000_000;

    /** Regops for which code is generated. A larger pattern stays interpreted, as HotSpot would take too long over it. */
    public static final int GENERATED_REGOPS = 50_000;

    /** Different classes in a pattern for which code is generated. Each may take a table of 8 kB. */
    public static final int GENERATED_CLASSES = 2_000;

    /** Bytes of metaspace for all generated code, where the JVM's own limit allows that much. */
    public static final long GENERATED_BYTES = 64 << 20;

    private Limits() {}
}
