package dev.regop.runtime.plan;

import dev.regop.ir.rewrite.GroupResets;
import dev.regop.ir.study.Shapes;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.BackReference;
import dev.regop.ir.tree.Node.Group;
import dev.regop.ir.tree.Node.Keep;
import dev.regop.ir.tree.Node.Verb;
import dev.regop.ir.tree.Rules;
import dev.regop.ir.tree.Tree;
import org.jspecify.annotations.Nullable;

/** What the rules and the nodes beyond Java's ask of a tree before it is planned. A Java pattern needs none of it. */
public final class Dialects {
    private Dialects() {}

    /** Marks the whole pattern for calls and verbs, and gives {@code \K} a hidden group to note its position in. */
    public static Tree prepare(Tree parsed) {
        Tree tree = control(parsed) == null
                ? parsed
                : parsed.withRoot(new Group(0, parsed.root(), parsed.root().span()));
        return keepsStart(parsed) ? tree.withHiddenGroup() : tree;
    }

    /** POSIX unsets the groups inside a group that is entered again, which the engines take as nodes. */
    static Tree forEngines(Tree tree) {
        return tree.rules().choice() == Rules.Choice.LONGEST_PIECES
                ? tree.withRoot(GroupResets.apply(tree.root()))
                : tree;
    }

    static boolean keepsStart(Tree tree) {
        return tree.goesBeyondJava() && Shapes.contains(tree.root(), Keep.class);
    }

    /** The first call or verb. */
    static @Nullable Node control(Tree tree) {
        return tree.goesBeyondJava() ? Shapes.firstControl(tree.root()) : null;
    }

    /** Names a node that rules out generated code or linear time. */
    static String obstacle(Node node) {
        String kind = node instanceof BackReference
                ? "a back-reference"
                : node instanceof Node.Call ? "recursion" : node instanceof Verb ? "a verb" : "a condition on a group";
        return "it has " + kind + " at index " + node.span().start();
    }
}
