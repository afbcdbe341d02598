package dev.regop.ir.tree;

import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.CaseFolding;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.WordRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One piece of a parsed pattern. Immutable: a rewrite returns a new node. */
public sealed interface Node {
    /** The {@code max} of a repeat, or a length, that has no upper bound. */
    int UNBOUNDED = Integer.MAX_VALUE;

    Span span();

    /** Which of the records below this is. A pass switches on it. */
    NodeKind kind();

    /** The nodes directly inside this one, in pattern order. */
    default List<Node> children() {
        return List.of();
    }

    /** A node like this one, with other children. */
    default Node withChildren(List<Node> children) {
        return this;
    }

    /** The set from which a node matches one code point, or null if it does anything else. */
    static @Nullable CodePointSet singleSet(Node node) {
        if (!(node instanceof Exact exact)) {
            return node instanceof AnyOf anyOf ? anyOf.set() : null;
        }
        String text = exact.text();
        if (text.length() == 2 && Character.isHighSurrogate(text.charAt(0))) {
            return CodePointSet.of(Character.toCodePoint(text.charAt(0), text.charAt(1)));
        }
        return text.length() == 1 ? CodePointSet.of(text.charAt(0)) : null;
    }

    /** A node around one other. */
    sealed interface Wrapper extends Node {
        Node body();

        Node withBody(Node body);

        @Override
        default List<Node> children() {
            return List.of(body());
        }

        @Override
        default Node withChildren(List<Node> children) {
            return withBody(children.get(0));
        }
    }

    /** This text: {@code abc}. It is never empty and has no unpaired surrogate, so it can be compared by units. */
    record Exact(String text, Span span) implements Node {
        @Override
        public NodeKind kind() {
            return NodeKind.EXACT;
        }
    }

    /** One code point from a set: {@code [a-z]}, {@code \d}, {@code (?i)k}. The empty set never matches. */
    record AnyOf(CodePointSet set, Span span) implements Node {
        @Override
        public NodeKind kind() {
            return NodeKind.ANY_OF;
        }
    }

    /** Each item in turn: {@code a\db}. With no items it matches the empty string. */
    record Sequence(List<Node> items, Span span) implements Node {
        public Sequence {
            items = List.copyOf(items);
        }

        public static Sequence empty(Span span) {
            return new Sequence(List.of(), span);
        }

        /** The items as one node, with no sequence around a single item. */
        public static Node of(List<Node> items, Span span) {
            return items.size() == 1 ? items.get(0) : new Sequence(items, span);
        }

        @Override
        public List<Node> children() {
            return items;
        }

        @Override
        public Node withChildren(List<Node> children) {
            return new Sequence(children, span);
        }

        @Override
        public NodeKind kind() {
            return NodeKind.SEQUENCE;
        }
    }

    /** The first choice, of one or more, that lets the rest of the pattern match: {@code a|ab}. */
    record Branch(List<Node> choices, Span span) implements Node {
        public Branch {
            choices = List.copyOf(choices);
        }

        /** The choices as one node, with no branch around a single choice. */
        public static Node of(List<Node> choices, Span span) {
            return choices.size() == 1 ? choices.get(0) : new Branch(choices, span);
        }

        @Override
        public List<Node> children() {
            return choices;
        }

        @Override
        public Node withChildren(List<Node> children) {
            return new Branch(children, span);
        }

        @Override
        public NodeKind kind() {
            return NodeKind.BRANCH;
        }
    }

    /** A branch whose choices are all literal words, in order: {@code in|int|if}. A word may be empty. */
    record Trie(List<String> words, Span span) implements Node {
        public Trie {
            words = List.copyOf(words);
        }

        @Override
        public NodeKind kind() {
            return NodeKind.TRIE;
        }
    }

    /** The order in which a repeat tries its counts. */
    enum Greed {
        GREEDY,
        LAZY,
        /** Each iteration matches in its first way only, and none is given back. */
        POSSESSIVE
    }

    /**
     * The body, {@code min} to {@code max} times: {@code x*}, {@code x{2,5}?}. An iteration that matches the empty
     * string is accepted, keeps its groups, and ends the loop; {@link Rules} say whether it does so below {@code min}.
     */
    record Repeat(Node body, int min, int max, Greed greed, Span span) implements Wrapper {
        @Override
        public Repeat withBody(Node body) {
            return new Repeat(body, min, max, greed, span);
        }

        @Override
        public NodeKind kind() {
            return NodeKind.REPEAT;
        }
    }

    /**
     * The body, captured: {@code (x)}. The group changes when the body ends, and is restored on backtracking. Choices of
     * one branch may use the same number. Group 0 captures nothing: it marks the whole pattern for calls and verbs.
     */
    record Group(int number, Node body, Span span) implements Wrapper {
        /** Where an array of groups, which leaves out group 0, has the start of one. Its end comes next. */
        public static int startSlot(int number) {
            return 2 * (number - 1);
        }

        @Override
        public Group withBody(Node body) {
            return new Group(number, body, span);
        }

        @Override
        public NodeKind kind() {
            return NodeKind.GROUP;
        }
    }

    /** The body, in its first way of matching only: {@code (?>x)}. */
    record Atomic(Node body, Span span) implements Wrapper {
        @Override
        public Atomic withBody(Node body) {
            return new Atomic(body, span);
        }

        @Override
        public NodeKind kind() {
            return NodeKind.ATOMIC;
        }
    }

    /**
     * Whether the body matches from here, or up to here: {@code (?=x)}, {@code (?<!x)}. It is atomic. A lookbehind
     * runs its body forwards from each earlier code point, in the order of the {@link Rules}, and its length need not
     * be bounded.
     */
    record Look(boolean behind, boolean negated, Node body, Span span) implements Wrapper {
        @Override
        public Look withBody(Node body) {
            return new Look(behind, negated, body, span);
        }

        @Override
        public NodeKind kind() {
            return NodeKind.LOOK;
        }
    }

    /**
     * The body, which spells out one escape such as {@code \X}. It matches as the body does, but counts
     * for {@code hitEnd()} only when it starts at the end of the input.
     *
     * @param isCluster whether the body is that of {@code \X}, for which an engine may have a shorter way
     */
    record Token(Node body, boolean isCluster, Span span) implements Wrapper {
        @Override
        public Token withBody(Node body) {
            return new Token(body, isCluster, span);
        }

        @Override
        public NodeKind kind() {
            return NodeKind.TOKEN;
        }
    }

    /** A position at an end of the input or of a line: {@code ^}, {@code \z}. */
    record Assertion(Anchor anchor, Span span) implements Node {
        @Override
        public NodeKind kind() {
            return NodeKind.ASSERTION;
        }
    }

    /** A position told by the word characters beside it: {@code \b}, {@code \<}. */
    record Boundary(WordRule rule, Sides sides, Span span) implements Node {
        /** Which sides have a word character. */
        public enum Sides {
            EDGE,
            NO_EDGE,
            WORD_START,
            WORD_END;

            public boolean holds(boolean wordBefore, boolean wordAfter) {
                return switch (this) {
                    case EDGE -> wordBefore != wordAfter;
                    case NO_EDGE -> wordBefore == wordAfter;
                    case WORD_START -> !wordBefore && wordAfter;
                    case WORD_END -> wordBefore && !wordAfter;
                };
            }
        }

        /** Whether this holds only where both sides are alike. Every other kind holds only where they differ. */
        public boolean negated() {
            return sides == Sides.NO_EDGE;
        }

        @Override
        public NodeKind kind() {
            return NodeKind.BOUNDARY;
        }
    }

    /** The text of a group that exists, again: {@code \1}. It fails if the group is unset. */
    record BackReference(int group, CaseFolding folding, Span span) implements Node {
        @Override
        public NodeKind kind() {
            return NodeKind.BACK_REFERENCE;
        }
    }

    /** A member of the set, or code points that compose to one: a class under CANON_EQ. */
    record Composed(CodePointSet set, Span span) implements Node {
        @Override
        public NodeKind kind() {
            return NodeKind.COMPOSED;
        }
    }

    /** Unsets the groups from {@code first} to {@code last}, until it is backtracked over. */
    record Unset(int first, int last, Span span) implements Node {
        @Override
        public NodeKind kind() {
            return NodeKind.UNSET;
        }
    }

    /** The match is reported as starting here: {@code \K}. */
    record Keep(Span span) implements Node {
        @Override
        public NodeKind kind() {
            return NodeKind.KEEP;
        }
    }

    /** One of two bodies, as a {@link Look} or a {@link StateTest} decides: {@code (?(1)yes|no)}. */
    record Conditional(Node test, Node yes, Node no, Span span) implements Node {
        @Override
        public List<Node> children() {
            return List.of(test, yes, no);
        }

        @Override
        public Node withChildren(List<Node> children) {
            return new Conditional(children.get(0), children.get(1), children.get(2), span);
        }

        @Override
        public NodeKind kind() {
            return NodeKind.CONDITIONAL;
        }
    }

    /** The test of a {@link Conditional} that asks about the match so far, and not about the text. */
    record StateTest(Question question, int group, Span span) implements Node {
        /** What is asked. */
        public enum Question {
            GROUP_SET,
            /** The innermost call is one to the group. */
            IN_CALL,
            IN_ANY_CALL,
            /** {@code (?(DEFINE)...)}, which only holds groups to call. */
            NEVER
        }

        @Override
        public NodeKind kind() {
            return NodeKind.STATE_TEST;
        }
    }

    /**
     * The body of the first group with a number, again: {@code (?1)}, and {@code (?R)} for the whole pattern. It can be
     * backtracked into. After it, the groups are as they were before.
     */
    record Call(int group, Span span) implements Node {
        @Override
        public NodeKind kind() {
            return NodeKind.CALL;
        }
    }

    /** Steers the backtracking: {@code (*PRUNE)}, {@code (*SKIP:name)}. The name is empty if there is none. */
    record Verb(Action action, String name, Span span) implements Node {
        /** What a verb does. All but the first two act when they are backtracked into. */
        public enum Action {
            /** Closes the open groups, and ends the innermost call, lookaround or atomic group, or else the match. */
            ACCEPT,
            /** Names this position for a SKIP. */
            MARK,
            /** Fails the attempt at this start. */
            PRUNE,
            /** Also rules out the starts before this position, or before the last MARK of its name. */
            SKIP,
            /** Also rules out all later starts. */
            COMMIT,
            /** Fails the choice that it is in, of the innermost branch; outside any, it is PRUNE. */
            THEN
        }

        @Override
        public NodeKind kind() {
            return NodeKind.VERB;
        }
    }
}
