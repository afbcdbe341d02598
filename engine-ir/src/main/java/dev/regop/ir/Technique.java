package dev.regop.ir;

/** An optimisation that changes no answer. Tests switch each one off to show that. */
public enum Technique {
    /** Flattening, merged EXACTs, and one-character classes as EXACTs. */
    PEEPHOLE,
    /** Literal alternations as tries. */
    TRIE,
    /** Neighbouring loops over one set as one loop. */
    LOOP_COALESCING,
    /** Short counted loops written out. */
    UNROLLING,
    /** Common starts hoisted out of alternations. */
    PREFIX_FACTORING,
    /** A lookahead that stops at the first place that will do. */
    LAZY_LOOKAHEADS,
    /** No backtrack points where going back cannot help. */
    AUTO_ATOMIC,
    /** No giving back of iterations that the rest could not get across on its way to the end. */
    LAST_LOOPS,
    /** A run of one choice taken in one iteration of a possessive loop. */
    INNER_RUNS,
    /** Starts ruled out by the study's facts before a matcher runs. */
    START_SEARCH,
    /** For hot patterns, scans for sets of words and classes, and not only for one required string. */
    NEEDLES,
    /** A needle made of the rarest words of each choice of a branch. */
    BRANCH_NEEDLES,
    /** Long texts scanned a window at a time, in a copy. */
    WINDOWS,
    /** Windows scanned by the Vector API, where the user has enabled it. */
    VECTORS,
    /** Short texts and cheap needles scanned in place. Without it, every scan that can have a window has one. */
    SCANS_IN_PLACE,
    /** A failed attempt skips the text that its leading loop has read. */
    BUMP_ALONG,
    /** The matches of one common class replaced in one pass, without a search for each. */
    CLASS_RUNS,
    /** Plain backtracking first. Without it, a search starts in a linear engine if the pattern has one. */
    BACKTRACKING,
    /** The fused interpreter. Without it, the plain one does its work. */
    FUSED_STEPS,
    /** No more work after the first match where it is provably the longest, or has POSIX's groups. */
    MATCH_ORDER,
    /** Each search of a loop begins afresh, until the loop has read too much. Without it, the second keeps a memo. */
    FRESH_SEARCHES,
    /** The lazy DFA. Without it, the only linear engine is the interpreter with its memo. */
    DFA
}
