package dev.regop.ir.tree;

/**
 * One constant for each record in {@link Node}. Java 17 cannot switch on a sealed type, so a pass is a switch
 * <em>expression</em> on {@link Node#kind()} with no {@code default}: it stops compiling when a kind is added. A switch
 * statement is not checked in that way.
 */
public enum NodeKind {
    EXACT,
    ANY_OF,
    SEQUENCE,
    BRANCH,
    TRIE,
    REPEAT,
    GROUP,
    ATOMIC,
    LOOK,
    TOKEN,
    ASSERTION,
    BOUNDARY,
    BACK_REFERENCE,
    COMPOSED,
    UNSET,
    KEEP,
    CONDITIONAL,
    STATE_TEST,
    CALL,
    VERB
}
