package dev.regop.ir.rewrite;

import dev.regop.ir.Limits;
import dev.regop.ir.Technique;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Trie;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Runs the passes in order, leaving out those that are switched off. */
public final class Rewrites {
    /** The passes of {@link #deep}, in order. */
    public static final List<Technique> DEEP = List.of(
            Technique.PREFIX_FACTORING,
            Technique.UNROLLING,
            Technique.LAZY_LOOKAHEADS,
            Technique.AUTO_ATOMIC,
            Technique.LAST_LOOPS,
            Technique.INNER_RUNS);

    /** A trie with more units than this stays a table: as code it would be too big to pay. */
    private static final int LARGEST_TRIE_AS_CODE = 1500;

    private Rewrites() {}

    /** What every pattern gets: one cheap walk. */
    public static Node cheap(Node root, Set<Technique> disabled) {
        boolean peephole = !disabled.contains(Technique.PEEPHOLE);
        boolean coalesces = !disabled.contains(Technique.LOOP_COALESCING);
        boolean tries = !disabled.contains(Technique.TRIE);
        return BottomUp.rewrite(root, node -> {
            Node tidy = peephole ? Peephole.apply(node) : node;
            tidy = coalesces ? LoopCoalescing.apply(tidy) : tidy;
            return tries ? Tries.apply(tidy) : tidy;
        });
    }

    /** What a hot pattern gets on top. {@code root} must already end in whatever its kind of search requires. */
    public static Node deep(Node root, Set<Technique> disabled) {
        root = factor(root, LARGEST_TRIE_AS_CODE, disabled);
        root = apply(root, Technique.UNROLLING, Unrolling::apply, disabled);
        root = applyAlone(root, Technique.LAZY_LOOKAHEADS, LazyLookaheads::apply, disabled);
        root = disabled.contains(Technique.AUTO_ATOMIC) ? root : AutoAtomic.apply(root);
        root = applyAlone(root, Technique.LAST_LOOPS, LastLoops::apply, disabled);
        return applyAlone(root, Technique.INNER_RUNS, InnerRuns::apply, disabled);
    }

    /** What suits an automaton: fewer states alive at once, and nothing that only a backtracker understands. */
    public static Node forAutomaton(Node root, Set<Technique> disabled) {
        return factor(root, Limits.DFA_NFA_STATES, disabled);
    }

    private static Node factor(Node root, int largestSpelledTrie, Set<Technique> disabled) {
        int largest =
                unitsInTries(root) <= Math.max(largestSpelledTrie, Limits.GENERATED_REGOPS) ? largestSpelledTrie : 0;
        return apply(root, Technique.PREFIX_FACTORING, node -> PrefixFactoring.apply(node, largest), disabled);
    }

    private static long unitsInTries(Node node) {
        long units = node instanceof Trie trie ? PrefixFactoring.units(trie) : 0;
        for (Node child : node.children()) {
            units += unitsInTries(child);
        }
        return units;
    }

    private static Node apply(Node root, Technique technique, UnaryOperator<Node> rule, Set<Technique> disabled) {
        if (disabled.contains(technique)) {
            return root;
        }
        boolean tidies = !disabled.contains(Technique.PEEPHOLE);
        return BottomUp.rewrite(root, node -> rule.apply(tidies ? Peephole.apply(node) : node));
    }

    /** For a rule that leaves nothing for the peephole to tidy. */
    private static Node applyAlone(Node root, Technique technique, UnaryOperator<Node> rule, Set<Technique> disabled) {
        return disabled.contains(technique) ? root : BottomUp.rewrite(root, rule);
    }
}
