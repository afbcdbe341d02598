package dev.regop.conformance.reference;

import dev.regop.conformance.model.Groups;
import dev.regop.conformance.model.Input;
import dev.regop.conformance.model.OverBudget;
import dev.regop.ir.Mode;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A slow and obvious matcher, which says what a tree means. It shares no matching code with the engines.
 *
 * <p>Each node is matched with a continuation, {@code rest}, that stands for the rest of the pattern and returns the
 * final state, or null for failure. States are immutable, so backtracking has nothing to undo.
 */
public final class Reference implements Search {
    private static final int STEP_BUDGET = 400_000;

    final Tree tree;
    private final Input input;
    private final Observer observer;
    private int steps;
    int lastEnd;

    /** Whether the search has passed a COMMIT, after which it tries no other start unless a SKIP moves it on. */
    boolean committed;

    /** Hears of each match, also of those before a search that runs over its budget. */
    public interface Observer {
        /** The attempt at {@code start} has matched. */
        default void found(int start, int end) {}
    }

    public Reference(Tree tree, Input input, Observer observer) {
        this.tree = tree;
        this.input = input;
        this.observer = observer;
    }

    /** Every match that the input asks for under the tree's rules, or {@link OverBudget}. */
    public static List<Groups> answer(Tree tree, Input input) {
        return answer(of(tree, input), input);
    }

    /** The same under Java's or Perl's rules, with an observer. */
    public static List<Groups> answer(Tree tree, Input input, Observer observer) {
        return answer(new Reference(tree, input, observer), input);
    }

    private static List<Groups> answer(Search reference, Input input) {
        List<Groups> found = new ArrayList<>();
        Groups match = reference.search(input.from(), input.from());
        while (match != null) {
            found.add(match);
            match = input.mode() == Mode.FIND ? reference.searchAfter(match) : null;
        }
        return found;
    }

    static Search of(Tree tree, Input input) {
        return switch (tree.rules().choice()) {
            case FIRST -> new Reference(tree, input, new Observer() {});
            case LONGEST -> new GnuReference(tree, input);
            case LONGEST_PIECES -> new PosixReference(tree, input);
        };
    }

    @Override
    public @Nullable Groups searchAfter(Groups match) {
        int end = match.end(0);
        return tree.rules().retriesAfterEmpty() ? search(end, end, match.nextStart()) : Search.super.searchAfter(match);
    }

    @Override
    public @Nullable Groups search(int start, int lastMatchEnd) {
        return search(start, lastMatchEnd, start);
    }

    private @Nullable Groups search(int start, int lastMatchEnd, int leastEnd) {
        lastEnd = lastMatchEnd;
        committed = false;
        Window window = new Window(input);
        Rest accept = state -> state.pos() >= (input.mode() == Mode.MATCHES ? input.to() : leastEnd) ? state : null;
        Scope scope = new Scope(window, accept, null, List.of());
        int lastStart = input.mode() == Mode.FIND ? input.to() : start;
        for (int pos = start; pos <= lastStart && !committed; ) {
            int next = pos < input.to() ? window.after(pos) : pos + 1;
            try {
                State end = match(tree.root(), scope, State.initial(pos, tree.groupCount()), accept);
                if (end != null) {
                    observer.found(pos, end.pos());
                    return end.groups().with(0, end.start(), end.pos());
                }
            } catch (Cut cut) {
                next = Math.max(next, cut.nextStart);
                committed &= cut.nextStart <= pos;
            }
            pos = next;
        }
        return null;
    }

    @Nullable
    State match(Node node, Scope scope, State state, Rest rest) {
        if (++steps > STEP_BUDGET) {
            throw new OverBudget();
        }
        return new Step(this, scope, state, rest).match(node);
    }
}
