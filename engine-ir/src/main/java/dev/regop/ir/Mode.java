package dev.regop.ir;

/** What a search asks. */
public enum Mode {
    /** The first match from the start position on. */
    FIND,
    /** A match that begins at the start position. */
    LOOKING_AT,
    /** A match from the start position to the end of the region. */
    MATCHES
}
