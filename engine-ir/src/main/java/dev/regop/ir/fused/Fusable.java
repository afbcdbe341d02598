package dev.regop.ir.fused;

import dev.regop.ir.study.FirstSet;
import dev.regop.ir.study.Length;
import dev.regop.ir.study.Shapes;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Tells beforehand which trees the {@link Fuser} takes. It leaves what is both rare and intricate to the interpreter. */
public final class Fusable {
    /** Each search copies this much of the text before its start. */
    private static final int LONGEST_LOOKBEHIND = 256;

    private Fusable() {}

    /** The first node that cannot be fused. */
    public static @Nullable Node obstacle(Node node, Tree tree) {
        boolean refused =
                switch (node.kind()) {
                    case CONDITIONAL, STATE_TEST, CALL, VERB -> true;
                    case GROUP -> ((Node.Group) node).number() == 0;
                    case TOKEN -> !((Node.Token) node).isCluster();
                    case LOOK -> ((Node.Look) node).behind() && !canLookBehind((Node.Look) node, tree);
                    case EXACT, ANY_OF, TRIE, COMPOSED, BACK_REFERENCE, ASSERTION, BOUNDARY, UNSET, KEEP -> false;
                    case SEQUENCE, BRANCH, REPEAT, ATOMIC -> false;
                };
        Node found = refused ? node : null;
        for (Node child : node.children()) {
            found = found != null ? found : obstacle(child, tree);
        }
        return found;
    }

    /** A body of single units cannot begin or end inside a code point, so its starts can be counted in units. */
    static boolean canLookBehind(Node.Look look, Tree tree) {
        Node body = look.body();
        return Node.singleSet(body) != null
                || (Length.of(body, tree.encoding()).max() <= LONGEST_LOOKBEHIND
                        && tree.encoding().isPlain(FirstSet.consumed(body))
                        && !Shapes.contains(body, Node.Look.class)
                        && !Shapes.startsFromAfar(body, tree.rules()));
    }
}
