package dev.regop.jit;

import dev.regop.ir.study.Shapes;
import dev.regop.ir.text.Input;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.BackReference;
import dev.regop.ir.tree.Node.Group;
import dev.regop.ir.tree.Node.Keep;
import dev.regop.ir.tree.Node.StateTest;
import dev.regop.ir.tree.Tree;
import dev.regop.jit.code.Call;
import dev.regop.jit.code.Code;
import dev.regop.jit.code.HiddenClass;
import dev.regop.jit.code.Listing;
import dev.regop.search.DirectSearcher;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** What the methods of one generated class share. */
final class Generation {
    /** Up to this many paths, the choices of a pattern cost a constant, and the code need not count them. */
    private static final int UNCOUNTED_PATHS = 256;

    final Job job;
    final Tree tree;
    final HiddenClass target;
    final Partition partition;
    final Class<?> textType;
    final Call unitAt;

    /** Whether a back-reference or a condition can run before its group has closed, and so must find it unset. */
    final boolean hasForwardReference;

    final boolean hasKeep;

    /** The groups that every match sets, and that therefore need neither clearing nor undoing. */
    final BitSet alwaysSet = new BitSet();

    private long uncountedPaths = 1;
    private int parts;
    private int largestMethod;

    Generation(Job job, int budget, @Nullable Listing listing) {
        this.job = job;
        tree = job.study().tree();
        target = new HiddenClass("Generated", DirectSearcher.class, listing);
        partition = new Partition(job.study().root(), budget, job.input().encoding());
        textType = job.input().type();
        String reader = job.input().reader();
        unitAt = reader != null ? Call.of(Input.class, reader) : Call.of(textType, "charAt");
        hasForwardReference = hasForwardReference(job.study().root(), new BitSet());
        hasKeep = tree.goesBeyondJava() && Shapes.contains(job.study().root(), Keep.class);
    }

    private static boolean hasForwardReference(Node node, BitSet closed) {
        for (Node child : node.children()) {
            if (hasForwardReference(child, closed)) {
                return true;
            }
        }
        if (node instanceof Group group) {
            closed.set(group.number());
        }
        return switch (node.kind()) {
            case BACK_REFERENCE -> !closed.get(((BackReference) node).group());
            case STATE_TEST -> !closed.get(((StateTest) node).group());
            case EXACT, ANY_OF, TRIE, COMPOSED, CALL, ASSERTION, BOUNDARY, UNSET, KEEP, VERB -> false;
            case SEQUENCE, BRANCH, CONDITIONAL, REPEAT, GROUP, ATOMIC, TOKEN, LOOK -> false;
        };
    }

    /** Whether a choice among this many ways has to count its steps. */
    boolean mustCount(long ways) {
        if (uncountedPaths * ways > UNCOUNTED_PATHS) {
            return true;
        }
        uncountedPaths *= ways;
        return false;
    }

    String nextPartName() {
        return "part" + parts++;
    }

    void finish(Code code) {
        largestMethod = Math.max(largestMethod, code.finish());
    }

    int largestMethod() {
        return largestMethod;
    }
}
