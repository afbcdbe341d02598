package dev.regop.ir.rewrite;

import dev.regop.ir.Limits;
import dev.regop.ir.Technique;
import dev.regop.ir.study.Shapes;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Trie;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Runs the passes in order, leaving out those that are switched off. A pass that changes nothing returns its node. */
public final class Rewrites {

    /** A trie with more units than this stays a table: as code it would be too big to pay. */
    private static final int LARGEST_TRIE_AS_CODE = 1500;

    private final Set<Technique> disabled;
    private final Collection<Technique> applied;

    private Rewrites(Set<Technique> disabled, Collection<Technique> applied) {
        this.disabled = disabled;
        this.applied = applied;
    }

    /** What every pattern gets: one cheap walk. */
    public static Node cheap(Node root, Set<Technique> disabled) {
        return BottomUp.rewrite(root, new CheapRules(disabled));
    }

    /** Not a lambda, since linking one would slow the first search down. */
    private record CheapRules(Set<Technique> disabled) implements UnaryOperator<Node> {
        @Override
        public Node apply(Node node) {
            Node tidy = disabled.contains(Technique.PEEPHOLE) ? node : Peephole.apply(node);
            tidy = disabled.contains(Technique.LOOP_COALESCING) ? tidy : LoopCoalescing.apply(tidy);
            return disabled.contains(Technique.TRIE) ? tidy : Tries.apply(tidy);
        }
    }

    /**
     * What a hot pattern gets on top. {@code root} must already end in whatever its kind of search requires.
     *
     * @param applied gains each pass that changed the tree, once, in the order in which they ran
     */
    public static Node deep(Node root, Set<Technique> disabled, Collection<Technique> applied) {
        Rewrites passes = new Rewrites(disabled, applied);
        root = passes.factor(root, LARGEST_TRIE_AS_CODE);
        root = passes.tidying(root, Technique.UNROLLING, Unrolling::apply);
        root = passes.everywhere(root, Technique.LAZY_LOOKAHEADS, LazyLookaheads::apply);
        root = passes.at(root, Technique.AUTO_ATOMIC, AutoAtomic::apply);
        root = passes.everywhere(root, Technique.LAST_LOOPS, LastLoops::apply);
        return passes.everywhere(root, Technique.INNER_RUNS, InnerRuns::apply);
    }

    /** What a warm pattern gets on top. The fused interpreter sees for itself which choices cannot help. */
    public static Node forFusing(Node root, Set<Technique> disabled) {
        Rewrites passes = new Rewrites(disabled, new ArrayList<>());
        root = passes.factor(root, LARGEST_TRIE_AS_CODE);
        root = passes.tidying(root, Technique.UNROLLING, Unrolling::apply);
        return passes.everywhere(root, Technique.LAZY_LOOKAHEADS, LazyLookaheads::apply);
    }

    /** What suits an automaton: fewer states alive at once, and nothing that only a backtracker understands. */
    public static Node forAutomaton(Node root, Set<Technique> disabled) {
        return new Rewrites(disabled, new ArrayList<>()).factor(root, Limits.DFA_NFA_STATES);
    }

    private Node factor(Node root, int largestSpelledTrie) {
        long units = 0;
        for (Trie trie : Shapes.all(root, Trie.class)) {
            units += PrefixFactoring.units(trie);
        }
        int largest = units <= Math.max(largestSpelledTrie, Limits.GENERATED_REGOPS) ? largestSpelledTrie : 0;
        return tidying(root, Technique.PREFIX_FACTORING, node -> PrefixFactoring.apply(node, largest));
    }

    /** For a rule that leaves work for the peephole in the node above. That work is not put down to the rule. */
    private Node tidying(Node root, Technique technique, UnaryOperator<Node> rule) {
        return disabled.contains(technique) || disabled.contains(Technique.PEEPHOLE)
                ? everywhere(root, technique, rule)
                : BottomUp.rewrite(root, node -> at(Peephole.apply(node), technique, rule));
    }

    private Node everywhere(Node root, Technique technique, UnaryOperator<Node> rule) {
        return BottomUp.rewrite(root, node -> at(node, technique, rule));
    }

    private Node at(Node node, Technique technique, UnaryOperator<Node> rule) {
        Node result = disabled.contains(technique) ? node : rule.apply(node);
        if (!BottomUp.same(result, node) && !applied.contains(technique)) {
            applied.add(technique);
        }
        return result;
    }
}
