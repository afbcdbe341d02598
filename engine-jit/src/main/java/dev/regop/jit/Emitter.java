package dev.regop.jit;

import dev.regop.ir.study.FirstSet;
import dev.regop.ir.study.Shapes;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.ComposedLookup;
import dev.regop.ir.text.TrieLookup;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.AnyOf;
import dev.regop.ir.tree.Node.Assertion;
import dev.regop.ir.tree.Node.Atomic;
import dev.regop.ir.tree.Node.BackReference;
import dev.regop.ir.tree.Node.Boundary;
import dev.regop.ir.tree.Node.Branch;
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
import java.util.List;
import org.objectweb.asm.Label;

/**
 * Emits a node by its kind. The code falls through when the node has matched, with the position after it, and jumps to
 * the site's {@code fail} when it cannot.
 *
 * <p>Emitting gives the label to which whatever follows jumps when it fails. That is where the node tries its next way,
 * or the site's own {@code fail} if it has none, so a pattern that cannot backtrack pays nothing for it.
 */
final class Emitter {
    final Machine machine;
    final SetTests sets;
    final RunEmitter runs;

    Emitter(Machine machine) {
        this.machine = machine;
        sets = new SetTests(machine);
        runs = new RunEmitter(machine, sets);
    }

    Label emit(Node node, Site site) {
        return machine.generation.partition.isPart(node) ? PartEmitter.call(machine, node, site) : inline(node, site);
    }

    Label inline(Node node, Site site) {
        if (!(node instanceof Sequence)) {
            machine.code.note(node.span());
        }
        return node.accept(new ByKind(site));
    }

    @SuppressWarnings("ReferenceEquality") // a label is nothing but its identity
    static boolean leavesNoChoice(Label retry, Label fail) {
        return retry == fail;
    }

    private final class ByKind implements Node.Visitor<Label> {
        private final Site site;

        ByKind(Site site) {
            this.site = site;
        }

        @Override
        public Label exact(Exact node) {
            new TextEmitter(machine, sets).exact(node, site);
            return site.fail();
        }

        @Override
        public Label anyOf(AnyOf node) {
            sets.take(node.set(), machine.limit(site), site.fail());
            return site.fail();
        }

        @Override
        public Label sequence(Sequence node) {
            List<Node> items = node.items();
            Label retry = site.fail();
            for (int i = 0; i < items.size(); ) {
                Site next = site.failingTo(retry);
                int fixed = TextEmitter.countFixed(items, i, machine.encoding);
                if (fixed > 0) {
                    machine.code.note(
                            items.get(i).span().through(items.get(i + fixed - 1).span()));
                    new TextEmitter(machine, sets).fixed(items.subList(i, i + fixed), next);
                } else if (items.get(i) instanceof Boundary boundary) {
                    machine.code.note(boundary.span());
                    new AssertionEmitter(machine).boundary(boundary, items, i, next);
                } else {
                    retry = emit(
                            items.get(i),
                            next.before(FirstSet.of(new Sequence(items.subList(i + 1, items.size()), node.span()))));
                }
                i += Math.max(fixed, 1);
            }
            return retry;
        }

        @Override
        public Label branch(Branch node) {
            return new BranchEmitter(Emitter.this, node, site).emit();
        }

        @Override
        public Label trie(Trie node) {
            return new TextEmitter(machine, sets).lookUp(new TrieLookup(machine.encoding.encode(node.words())), site);
        }

        @Override
        public Label composed(Composed node) {
            return new TextEmitter(machine, sets).lookUp(new ComposedLookup(node.set()), site);
        }

        @Override
        public Label repeat(Repeat node) {
            CodePointSet set = Shapes.singleSet(node.body());
            if (TextEmitter.isFixed(node, machine.encoding)) {
                new TextEmitter(machine, sets).fixed(List.of(node), site);
                return site.fail();
            }
            if (node.min() == 0 && node.max() == 1) {
                return Shapes.asBranch(node).accept(this);
            }
            return set != null ? runs.emit(node, set, site) : new LoopEmitter(Emitter.this, node, site).emit();
        }

        @Override
        public Label group(Group node) {
            return new GroupEmitter(Emitter.this).group(node, site);
        }

        @Override
        public Label backReference(BackReference node) {
            new GroupEmitter(Emitter.this).backReference(node, site);
            return site.fail();
        }

        @Override
        public Label atomic(Atomic node) {
            return new ScopeEmitter(Emitter.this).atomic(node, site);
        }

        @Override
        public Label look(Look node) {
            return new ScopeEmitter(Emitter.this).look(node, site);
        }

        @Override
        public Label token(Token node) {
            return emit(node.body(), site);
        }

        @Override
        public Label assertion(Assertion node) {
            new AssertionEmitter(machine).anchor(node.anchor(), site);
            return site.fail();
        }

        @Override
        public Label boundary(Boundary node) {
            new AssertionEmitter(machine).boundary(node, List.of(node), 0, site);
            return site.fail();
        }

        @Override
        public Label unset(Unset node) {
            return new GroupEmitter(Emitter.this).unset(node, site);
        }

        @Override
        public Label keep(Keep node) {
            return new GroupEmitter(Emitter.this).keep(node, site);
        }

        @Override
        public Label conditional(Conditional node) {
            return ConditionalEmitter.emit(Emitter.this, node, site);
        }

        @Override
        public Label stateTest(StateTest node) {
            new GroupEmitter(Emitter.this).test(node, site);
            return site.fail();
        }

        @Override
        public Label call(Node.Call node) {
            throw new IllegalArgumentException("Only the interpreter runs a call");
        }

        @Override
        public Label verb(Verb node) {
            throw new IllegalArgumentException("Only the interpreter runs a verb");
        }
    }
}
