package dev.regop.ir.study;

import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Utf16;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.AnyOf;
import dev.regop.ir.tree.Node.Assertion;
import dev.regop.ir.tree.Node.Atomic;
import dev.regop.ir.tree.Node.BackReference;
import dev.regop.ir.tree.Node.Boundary;
import dev.regop.ir.tree.Node.Branch;
import dev.regop.ir.tree.Node.Call;
import dev.regop.ir.tree.Node.Composed;
import dev.regop.ir.tree.Node.Conditional;
import dev.regop.ir.tree.Node.Exact;
import dev.regop.ir.tree.Node.Group;
import dev.regop.ir.tree.Node.Keep;
import dev.regop.ir.tree.Node.Look;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.ir.tree.Node.Sequence;
import dev.regop.ir.tree.Node.StateTest;
import dev.regop.ir.tree.Node.Token;
import dev.regop.ir.tree.Node.Trie;
import dev.regop.ir.tree.Node.Unset;
import dev.regop.ir.tree.Node.Verb;
import org.jspecify.annotations.Nullable;

/**
 * How a node begins. It is safe for the set to be too big, and for {@code mayBeEmpty} to be true.
 *
 * @param set holds the first code point that the node consumes
 * @param mayBeEmpty whether the node can match without consuming one
 */
public record FirstSet(CodePointSet set, boolean mayBeEmpty) {
    public static FirstSet of(Node node) {
        Collector collector = new Collector();
        boolean mayBeEmpty = node.accept(collector);
        return new FirstSet(collector.result(), mayBeEmpty);
    }

    public FirstSet or(FirstSet other) {
        return new FirstSet(set.union(other.set), mayBeEmpty || other.mayBeEmpty);
    }

    /** Whether both nodes might match at the same place. */
    public boolean overlaps(FirstSet other) {
        return mayBeEmpty || other.mayBeEmpty || set.intersects(other.set);
    }

    /** Gathers the first code points, and answers whether the node may be empty. */
    private static final class Collector implements Node.Visitor<Boolean> {
        private CodePointSet only = CodePointSet.EMPTY;
        private CodePointSet.@Nullable Builder several;

        CodePointSet result() {
            return several == null ? only : several.add(only).build();
        }

        private boolean consume(CodePointSet set) {
            if (only.isEmpty()) {
                only = set;
            } else if (!only.equals(set)) {
                several = (several == null ? new CodePointSet.Builder() : several).add(set);
            }
            return false;
        }

        @Override
        public Boolean exact(Exact node) {
            return consume(CodePointSet.of(Utf16.first(node.text())));
        }

        @Override
        public Boolean anyOf(AnyOf node) {
            return consume(node.set());
        }

        @Override
        public Boolean sequence(Sequence node) {
            for (int i = 0; i < node.items().size(); i++) {
                Node item = node.items().get(i);
                if (!item.accept(this)) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public Boolean branch(Branch node) {
            boolean mayBeEmpty = false;
            for (int i = 0; i < node.choices().size(); i++) {
                Node choice = node.choices().get(i);
                mayBeEmpty |= choice.accept(this);
            }
            return mayBeEmpty;
        }

        @Override
        public Boolean trie(Trie node) {
            boolean mayBeEmpty = false;
            for (String word : node.words()) {
                mayBeEmpty |= word.isEmpty() || consume(CodePointSet.of(Utf16.first(word)));
            }
            return mayBeEmpty;
        }

        @Override
        public Boolean repeat(Repeat node) {
            return node.body().accept(this) || node.min() == 0;
        }

        @Override
        public Boolean group(Group node) {
            return node.body().accept(this);
        }

        @Override
        public Boolean atomic(Atomic node) {
            return node.body().accept(this);
        }

        @Override
        public Boolean token(Token node) {
            return node.body().accept(this);
        }

        @Override
        public Boolean look(Look node) {
            return true;
        }

        @Override
        public Boolean assertion(Assertion node) {
            return true;
        }

        @Override
        public Boolean boundary(Boundary node) {
            return true;
        }

        @Override
        public Boolean backReference(BackReference node) {
            consume(CodePointSet.ALL);
            return true;
        }

        @Override
        public Boolean composed(Composed node) {
            return consume(CodePointSet.ALL);
        }

        @Override
        public Boolean unset(Unset node) {
            return true;
        }

        @Override
        public Boolean keep(Keep node) {
            return true;
        }

        @Override
        public Boolean conditional(Conditional node) {
            boolean yesMayBeEmpty = node.yes().accept(this);
            return node.no().accept(this) || yesMayBeEmpty;
        }

        @Override
        public Boolean stateTest(StateTest node) {
            return true;
        }

        @Override
        public Boolean call(Call node) {
            consume(CodePointSet.ALL);
            return true;
        }

        @Override
        public Boolean verb(Verb node) {
            return true;
        }
    }
}
