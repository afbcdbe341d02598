package dev.regop.search;

/** How far an engine goes on once it has a match. */
public enum Goal {
    /** It stops at the match that a backtracker reaches first. */
    FIRST_MATCH,
    /** It reports the longest match from the same start, without its groups. */
    LONGEST_MATCH,
    /** The same, but it tries every way even if none can be longer, for what they note of the end of the input. */
    EVERY_MATCH
}
