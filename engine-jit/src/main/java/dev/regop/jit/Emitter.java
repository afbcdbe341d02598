package dev.regop.jit;

import dev.regop.ir.study.FirstSet;
import dev.regop.ir.study.Shapes;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.ComposedLookup;
import dev.regop.ir.text.WordTrie;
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
import java.util.List;
import org.objectweb.asm.Label;

/**
 * Emits a node by its kind. The code falls through when the node has matched, with the position after it, and jumps to
 * the site's {@code fail} when it cannot.
 *
 * <p>Emitting gives the label to which whatever follows jumps when it fails. That is where the node tries its next way,
 * or the site's own {@code fail} if it has none, so a pattern that cannot backtrack pays nothing for it.
 */
final class Emitter extends NodeEmitter {
    final SetTests sets;
    final RunEmitter runs;
    private final TextEmitter text;

    Emitter(Machine machine) {
        super(machine);
        sets = new SetTests(machine);
        runs = new RunEmitter(machine, sets);
        text = new TextEmitter(machine, sets);
    }

    Label emit(Node node, Site site) {
        return generation.partition.isPart(node) ? PartEmitter.call(machine, node, site) : inline(node, site);
    }

    Label inline(Node node, Site site) {
        if (!(node instanceof Sequence)) {
            code.note(node.span());
        }
        return byKind(node, site);
    }

    private Label byKind(Node node, Site site) {
        return switch (node.kind()) {
            case EXACT -> text.exact((Exact) node, site);
            case ANY_OF -> {
                sets.take(((AnyOf) node).set(), machine.limit(site), site.fail());
                yield site.fail();
            }
            case TRIE -> text.lookUp(new WordTrie(encoding.encode(((Trie) node).words())), site);
            case COMPOSED -> text.lookUp(new ComposedLookup(((Composed) node).set()), site);
            case SEQUENCE -> sequence((Sequence) node, site);
            case BRANCH -> new BranchEmitter(this, (Branch) node, site).emit();
            case CONDITIONAL -> ConditionalEmitter.emit(this, (Conditional) node, site);
            case REPEAT -> repeat((Repeat) node, site);
            case GROUP -> new GroupEmitter(this).group((Group) node, site);
            case BACK_REFERENCE -> new GroupEmitter(this).backReference((BackReference) node, site);
            case UNSET -> new GroupEmitter(this).unset((Unset) node, site);
            case KEEP -> new GroupEmitter(this).keep((Keep) node, site);
            case STATE_TEST -> new GroupEmitter(this).test((StateTest) node, site);
            case ATOMIC -> new ScopeEmitter(this).atomic((Atomic) node, site);
            case LOOK -> new ScopeEmitter(this).look((Look) node, site);
            case TOKEN -> emit(((Token) node).body(), site);
            case ASSERTION -> new AssertionEmitter(machine).anchor(((Assertion) node).anchor(), site);
            case BOUNDARY -> new AssertionEmitter(machine).boundary((Boundary) node, List.of(node), 0, site);
            case CALL, VERB -> throw new IllegalArgumentException("Only the interpreter runs a " + node.kind());
        };
    }

    private Label sequence(Sequence node, Site site) {
        List<Node> items = node.items();
        Label retry = site.fail();
        for (int i = 0; i < items.size(); ) {
            Site next = site.failingTo(retry);
            int fixed = TextEmitter.countFixed(items, i, encoding);
            if (fixed > 0) {
                code.note(items.get(i).span().through(items.get(i + fixed - 1).span()));
                text.fixed(items.subList(i, i + fixed), next);
            } else if (items.get(i) instanceof Boundary boundary) {
                code.note(boundary.span());
                new AssertionEmitter(machine).boundary(boundary, items, i, next);
            } else {
                Node rest = new Sequence(items.subList(i + 1, items.size()), node.span());
                retry = emit(items.get(i), next.before(FirstSet.of(rest)));
            }
            i += Math.max(fixed, 1);
        }
        return retry;
    }

    private Label repeat(Repeat node, Site site) {
        if (TextEmitter.isFixed(node, encoding)) {
            text.fixed(List.of(node), site);
            return site.fail();
        }
        if (node.min() == 0 && node.max() == 1) {
            return byKind(Shapes.asBranch(node), site);
        }
        CodePointSet set = Node.singleSet(node.body());
        return set != null ? runs.emit(node, set, site) : new LoopEmitter(this, node, site).emit();
    }

    @SuppressWarnings("ReferenceEquality") // a label is nothing but its identity
    static boolean leavesNoChoice(Label retry, Label fail) {
        return retry == fail;
    }
}
