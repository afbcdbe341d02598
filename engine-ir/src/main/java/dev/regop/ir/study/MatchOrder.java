package dev.regop.ir.study;

import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.AnyOf;
import dev.regop.ir.tree.Node.BackReference;
import dev.regop.ir.tree.Node.Branch;
import dev.regop.ir.tree.Node.Exact;
import dev.regop.ir.tree.Node.Group;
import dev.regop.ir.tree.Node.Repeat;
import java.util.ArrayList;
import java.util.List;

/**
 * Whether the order in which a backtracker tries things is also POSIX's order. False is always safe.
 *
 * <p>Where the orders agree, a POSIX pattern needs no work after its first match. The study goes from the leaves up.
 * In {@code a+b*}, a longer match of {@code a+} goes on with "a", which {@code b*} cannot begin with, so stopping
 * short never ends later. Each condition has a case where the backtracker is wrong:
 *
 * <pre>
 * a|ab                on "ab"      gives "a"           a later choice is longer
 * a?(ab)?             on "ab"      gives "a"           an item begins with a continuation of the one before
 * (a|ab)(c|bcd)(d*)   on "abcd"    group 1 is "a"      an item before the last is not longest first
 * (a*)+               on "a"       group 1 is empty    an iteration can be empty
 * </pre>
 *
 * @param longestFirst whether each end that a node reaches for the first time lies before all that it reached earlier,
 *     so that its first match is its longest. That holds for {@code a+b*} and {@code ab|a}, and not for {@code a|ab}
 * @param piecesLongestFirst whether, of the matches up to any one end, the first has POSIX's groups
 * @param continuations holds each code point with which a longer match of the node goes on from the end of a shorter
 */
public record MatchOrder(boolean longestFirst, boolean piecesLongestFirst, CodePointSet continuations) {
    public static final MatchOrder UNKNOWN = new MatchOrder(false, false, CodePointSet.ALL);

    private static final MatchOrder ONE_WAY = new MatchOrder(true, true, CodePointSet.EMPTY);

    /** Choices are compared in pairs, so more than this many are not looked at. */
    private static final int MOST_CHOICES = 64;

    /** How many code points of two choices are compared. */
    private static final int MOST_COLUMNS = 18;

    /** For a tree of POSIX's or GNU's syntax. Through a back-reference, matches with the same end would still differ. */
    public static MatchOrder of(Node root) {
        return Shapes.contains(root, BackReference.class) ? UNKNOWN : study(root);
    }

    private static MatchOrder study(Node node) {
        return switch (node.kind()) {
            case EXACT, ANY_OF, ASSERTION, BOUNDARY, UNSET -> ONE_WAY;
            case SEQUENCE -> sequence(node.children());
            case BRANCH -> branch((Branch) node);
            case REPEAT -> repeat((Repeat) node);
            case GROUP -> study(((Group) node).body());
            case TRIE, COMPOSED, BACK_REFERENCE, CALL, CONDITIONAL, ATOMIC, TOKEN, LOOK, STATE_TEST, KEEP, VERB ->
                UNKNOWN;
        };
    }

    private static MatchOrder sequence(List<Node> items) {
        MatchOrder whole = ONE_WAY;
        boolean piecesInOrder = true;
        for (int i = 0; i < items.size(); i++) {
            MatchOrder order = study(items.get(i));
            // The last item has no say in where it ends.
            piecesInOrder &= order.piecesLongestFirst && (order.longestFirst || i == items.size() - 1);
            whole = whole.then(items.get(i), order);
        }
        return new MatchOrder(whole.longestFirst, piecesInOrder, whole.continuations);
    }

    /** The order of the ends of this and then {@code item}. */
    private MatchOrder then(Node item, MatchOrder order) {
        boolean both = longestFirst && order.longestFirst;
        if (continuations.isEmpty()) {
            return new MatchOrder(both, false, order.continuations);
        }
        FirstSet lead = FirstSet.of(item);
        if (continuations.intersects(lead.set())) {
            return new MatchOrder(both && endsInStep(item), false, CodePointSet.ALL);
        }
        // Wherever this stops short, the item can only be empty.
        return new MatchOrder(
                both,
                false,
                lead.mayBeEmpty() ? order.continuations.union(continuations).union(lead.set()) : order.continuations);
    }

    /** Whether an earlier start never lets the node end later: it has one length, or is a row of runs over sets. */
    private static boolean endsInStep(Node node) {
        for (Node piece : Shapes.spine(node)) {
            if (Node.singleSet(piece instanceof Repeat repeat ? repeat.body() : piece) == null
                    && !Length.of(piece).isFixed()) {
                return false;
            }
        }
        return true;
    }

    private static MatchOrder repeat(Repeat repeat) {
        MatchOrder body = study(repeat.body());
        FirstSet lead = FirstSet.of(repeat.body());
        CodePointSet continuations =
                repeat.min() < repeat.max() ? body.continuations.union(lead.set()) : body.continuations;
        if (repeat.max() <= 1) {
            return new MatchOrder(body.longestFirst, body.piecesLongestFirst, continuations);
        }
        // A backtracker adds an empty iteration at the end, where POSIX has none.
        boolean iterationsInOrder = body.longestFirst && !lead.mayBeEmpty();
        boolean oneSplit = !lead.mayBeEmpty() && !body.continuations.intersects(lead.set());
        return new MatchOrder(
                iterationsInOrder && oneSplit,
                iterationsInOrder && body.piecesLongestFirst,
                oneSplit ? continuations : CodePointSet.ALL);
    }

    private static MatchOrder branch(Branch branch) {
        boolean few = branch.choices().size() <= MOST_CHOICES;
        boolean longestFirst = few;
        boolean exclusive = few;
        boolean piecesInOrder = true;
        CodePointSet.Builder continuations = new CodePointSet.Builder();
        List<Opening> earlier = new ArrayList<>();
        for (Node choice : branch.choices()) {
            MatchOrder order = study(choice);
            longestFirst &= order.longestFirst;
            piecesInOrder &= order.piecesLongestFirst;
            continuations.add(order.continuations);
            if (few) {
                Opening opening = Opening.of(choice);
                for (Opening other : earlier) {
                    boolean apart = other.excludes(opening);
                    exclusive &= apart;
                    longestFirst &= apart || other.length.min() >= opening.length.max();
                }
                earlier.add(opening);
            }
        }
        if (Length.of(branch).isFixed()) {
            return new MatchOrder(true, piecesInOrder, CodePointSet.EMPTY);
        }
        return new MatchOrder(longestFirst, piecesInOrder, exclusive ? continuations.build() : CodePointSet.ALL);
    }

    /** The length of a choice, and the sets of its first few code points as far as they are certain. */
    private record Opening(Length length, List<CodePointSet> columns) {
        static Opening of(Node choice) {
            List<CodePointSet> columns = new ArrayList<>();
            for (Node piece : Shapes.spine(choice)) {
                if (columns.size() >= MOST_COLUMNS || !addColumns(piece, columns)) {
                    break;
                }
            }
            return new Opening(Length.of(choice), columns);
        }

        /** Tells whether the columns cover all of the node, so that those of the next can follow. */
        private static boolean addColumns(Node node, List<CodePointSet> columns) {
            if (node instanceof Exact exact) {
                int[] codePoints = Shapes.codePoints(exact);
                for (int i = 0; i < Math.min(codePoints.length, MOST_COLUMNS); i++) {
                    columns.add(CodePointSet.of(codePoints[i]));
                }
                return columns.size() < MOST_COLUMNS;
            }
            FirstSet lead = FirstSet.of(node);
            if (!lead.mayBeEmpty()) {
                columns.add(lead.set());
            }
            return node instanceof AnyOf || Length.of(node).max() == 0;
        }

        /** Whether the two choices never match at the same place. */
        boolean excludes(Opening other) {
            for (int i = 0; i < Math.min(columns.size(), other.columns.size()); i++) {
                if (!columns.get(i).intersects(other.columns.get(i))) {
                    return true;
                }
            }
            return false;
        }
    }
}
