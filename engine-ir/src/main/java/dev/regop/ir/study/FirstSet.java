package dev.regop.ir.study;

import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Utf16;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.AnyOf;
import dev.regop.ir.tree.Node.Conditional;
import dev.regop.ir.tree.Node.Exact;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.ir.tree.Node.Trie;
import dev.regop.ir.tree.Node.Wrapper;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a node begins. It is safe for the set to be too big, and for {@code mayBeEmpty} to be true.
 *
 * <p>This is a grammar's FIRST set, which .NET finds in {@code RegexPrefixAnalyzer.cs}. The walk goes along a sequence
 * up to the first item that cannot be empty: {@code a?(?:b|cd)e} begins with one of {@code [abc]}. A test consumes
 * nothing and is passed over. A back-reference may begin with anything, even as the first piece to consume:
 * {@code (?=(a))\1b} begins with "a".
 *
 * @param set holds the first code point that the node consumes
 * @param mayBeEmpty whether the node can match without consuming one
 */
public record FirstSet(CodePointSet set, boolean mayBeEmpty) {
    public static FirstSet of(Node node) {
        Collector collector = new Collector(false);
        boolean mayBeEmpty = collector.add(node);
        return new FirstSet(collector.result(), mayBeEmpty);
    }

    /** Every code point that the node may consume: the same walk, which does not stop at the first. */
    public static CodePointSet consumed(Node node) {
        Collector collector = new Collector(true);
        collector.add(node);
        return collector.result();
    }

    public FirstSet or(FirstSet other) {
        return new FirstSet(set.union(other.set), mayBeEmpty || other.mayBeEmpty);
    }

    /** Whether both nodes might match at the same place. */
    public boolean overlaps(FirstSet other) {
        return mayBeEmpty || other.mayBeEmpty || set.intersects(other.set);
    }

    /** Gathers the first code points, or all. Each method that adds some answers whether the node may be empty. */
    private static final class Collector {
        private final boolean takesAll;
        private CodePointSet only = CodePointSet.EMPTY;
        private CodePointSet.@Nullable Builder several;

        Collector(boolean takesAll) {
            this.takesAll = takesAll;
        }

        CodePointSet result() {
            return several == null ? only : several.add(only).build();
        }

        boolean add(Node node) {
            return switch (node.kind()) {
                case EXACT -> consume(((Exact) node).text());
                case ANY_OF -> consume(((AnyOf) node).set());
                case TRIE -> addWords(((Trie) node).words());
                case COMPOSED -> consume(CodePointSet.ALL);
                case SEQUENCE -> addAll(node.children());
                case BRANCH -> addAny(node.children());
                case CONDITIONAL -> addAny(List.of(((Conditional) node).yes(), ((Conditional) node).no()));
                case REPEAT -> add(((Repeat) node).body()) || ((Repeat) node).min() == 0;
                case GROUP, ATOMIC, TOKEN -> add(((Wrapper) node).body());
                case BACK_REFERENCE, CALL -> {
                    consume(CodePointSet.ALL);
                    yield true;
                }
                case LOOK, ASSERTION, BOUNDARY, STATE_TEST, UNSET, KEEP, VERB -> true;
            };
        }

        private boolean consume(String text) {
            return consume(takesAll ? CodePointSet.of(text) : CodePointSet.of(Utf16.first(text)));
        }

        private boolean consume(CodePointSet set) {
            if (only.isEmpty()) {
                only = set;
            } else if (!only.equals(set)) {
                several = (several == null ? new CodePointSet.Builder() : several).add(set);
            }
            return false;
        }

        private boolean addAll(List<Node> items) {
            boolean mayBeEmpty = true;
            for (int i = 0; i < items.size() && (mayBeEmpty || takesAll); i++) {
                mayBeEmpty &= add(items.get(i));
            }
            return mayBeEmpty;
        }

        private boolean addAny(List<Node> choices) {
            boolean mayBeEmpty = false;
            for (int i = 0; i < choices.size(); i++) {
                mayBeEmpty |= add(choices.get(i));
            }
            return mayBeEmpty;
        }

        private boolean addWords(List<String> words) {
            boolean mayBeEmpty = false;
            for (String word : words) {
                mayBeEmpty |= word.isEmpty() || consume(word);
            }
            return mayBeEmpty;
        }
    }
}
