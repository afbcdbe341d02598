package dev.regop.ir.study;

import dev.regop.ir.Limits;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.AnyOf;
import dev.regop.ir.tree.Node.Assertion;
import dev.regop.ir.tree.Node.Boundary;
import dev.regop.ir.tree.Node.Exact;
import dev.regop.ir.tree.Node.Greed;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.ir.tree.Node.Trie;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Counts what decides whether an engine can run a tree, and at what cost. */
public final class Census {
    private static final int MOST_ASSERTIONS_IN_DFA = 6;
    private static final int MOST_SETS_IN_DFA = 2000;
    private static final int WIDEST_COUNT_IN_DFA = 64;

    private final Set<CodePointSet> classes = new HashSet<>();
    private final BitSet literals = new BitSet();
    private final Set<Object> assertions = new HashSet<>();
    private final Node root;
    private final boolean firstMatchWins;

    /** Of a loop over one set. */
    private int widestCount;

    /** The first node that needs a backtracker. */
    private @Nullable Node obstacle;

    /** Without {@code firstMatchWins}, a DFA is to find the longest match. */
    public Census(Node root, boolean firstMatchWins) {
        this.root = root;
        this.firstMatchWins = firstMatchWins;
        count(root);
    }

    private void count(Node node) {
        boolean regular =
                switch (node.kind()) {
                    case EXACT -> noteLiterals(List.of(((Exact) node).text()));
                    case TRIE -> noteLiterals(((Trie) node).words());
                    case ANY_OF -> note(classes, ((AnyOf) node).set());
                    case ASSERTION -> note(assertions, ((Assertion) node).anchor());
                    case BOUNDARY -> note(assertions, List.of(((Boundary) node).rule(), ((Boundary) node).sides()));
                    case REPEAT -> isRegular((Repeat) node);
                    case SEQUENCE, BRANCH, GROUP, TOKEN, UNSET, KEEP -> true;
                    case LOOK, ATOMIC, COMPOSED, CONDITIONAL, STATE_TEST, BACK_REFERENCE, CALL, VERB -> false;
                };
        obstacle = obstacle == null && !regular ? node : obstacle;
        for (Node child : node.children()) {
            count(child);
        }
    }

    private boolean noteLiterals(List<String> words) {
        for (String word : words) {
            for (int i = 0; i < word.length(); i = word.offsetByCodePoints(i, 1)) {
                literals.set(word.codePointAt(i));
            }
        }
        return true;
    }

    private static <T> boolean note(Set<T> seen, T member) {
        seen.add(member);
        return true;
    }

    /** Which match is first after an empty iteration depends on the path taken, which a DFA forgets: {@code (|a)*}. */
    private boolean isRegular(Repeat repeat) {
        if (Node.singleSet(repeat.body()) != null) {
            widestCount = Math.max(widestCount, repeat.max() == Node.UNBOUNDED ? repeat.min() : repeat.max());
        }
        boolean mayRepeatEmpty = repeat.max() > 1 && Length.of(repeat.body()).min() == 0;
        return repeat.greed() != Greed.POSSESSIVE && !(firstMatchWins && mayRepeatEmpty);
    }

    /** How many different classes there are. */
    public int classes() {
        return classes.size();
    }

    /** Why a DFA cannot run the tree, or null if it can. */
    public @Nullable String whyNoDfa() {
        if (obstacle != null) {
            return "the piece at index " + obstacle.span().start() + " needs a backtracker";
        }
        if (widestCount > WIDEST_COUNT_IN_DFA) {
            return "it would write out a count of " + widestCount + ", which costs the memo nothing";
        }
        if (nfaStates(root, false) > Limits.DFA_NFA_STATES) {
            return "it needs more than " + Limits.DFA_NFA_STATES + " states";
        }
        return assertions.size() > MOST_ASSERTIONS_IN_DFA || classes.size() + literals.cardinality() > MOST_SETS_IN_DFA
                ? "its table would have too many columns"
                : null;
    }

    /**
     * How many states an NFA takes for a node, up to one more than any may have.
     *
     * @param compact whether {@code x+} is one copy of {@code x}, and not two
     */
    public static long nfaStates(Node node, boolean compact) {
        long size = node instanceof Exact exact ? exact.text().length() : 1;
        for (Node child : node instanceof Trie ? Shapes.choices(node) : node.children()) {
            size += nfaStates(child, compact);
        }
        if (node instanceof Repeat repeat) {
            long openEnded = compact ? Math.max(repeat.min(), 1) : repeat.min() + 1L;
            size *= repeat.max() == Node.UNBOUNDED ? openEnded : repeat.max();
        }
        return Math.min(size, Limits.PIECE_STATES + 1);
    }

    /** About how many regops the program of a node has. */
    public static int regops(Node node) {
        int regops =
                switch (node.kind()) {
                    case SEQUENCE -> 0;
                    case BRANCH -> node.children().size() + 1;
                    case REPEAT -> Node.singleSet(((Repeat) node).body()) != null ? 0 : 2;
                    case GROUP, ATOMIC, LOOK, CONDITIONAL -> 2;
                    case EXACT, ANY_OF, TRIE, COMPOSED, TOKEN, BACK_REFERENCE, CALL -> 1;
                    case ASSERTION, BOUNDARY, STATE_TEST, UNSET, KEEP, VERB -> 1;
                };
        for (Node child : node.children()) {
            regops += regops(child);
        }
        return regops;
    }
}
