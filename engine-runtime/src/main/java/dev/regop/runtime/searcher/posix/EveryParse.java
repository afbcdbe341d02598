package dev.regop.runtime.searcher.posix;

import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Literals;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.AnyOf;
import dev.regop.ir.tree.Node.Assertion;
import dev.regop.ir.tree.Node.BackReference;
import dev.regop.ir.tree.Node.Boundary;
import dev.regop.ir.tree.Node.Exact;
import dev.regop.ir.tree.Node.Group;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.search.Subject;
import dev.regop.search.scratch.MemoBudget;
import dev.regop.search.scratch.Workspace;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds POSIX's groups for a pattern with back-references, by trying the parses of a span in the order of the rule.
 *
 * <p>It guesses where a piece ends, furthest first, before it looks inside. What is left to check is a list of goals, and
 * the guesses wait on a stack, so nothing recurses. It can take exponential time, under the step limit and the timeout.
 *
 * <p>For {@code (a*)\1} on "aaaa", it guesses that the group ends at 4, then at 3, and the copy fits neither time. The
 * guess 2 holds. Since guesses come in the rule's order, the first parse that holds is the best. {@link Splits} cannot
 * do this, since whether the rest fits depends on what the group took.
 */
public final class EveryParse {
    private static final int BYTES_PER_GUESS = 160;

    private final Subject subject;
    private final Workspace workspace;
    private final MemoBudget budget;
    private final Deque<Guess> guesses = new ArrayDeque<>();

    /** For each loop over one set, the last stretch of members that was read for it. */
    private final Map<Piece, Run> runs = new HashMap<>();

    private @Nullable Goal goals;

    /** Copied before each change, since guesses share it. */
    private int[] groups = {};

    /** A piece that must match a span, less its first {@code done} items or iterations, and the goals after it. */
    private record Goal(
            Piece piece,
            int done,
            int from,
            int to,
            @Nullable Goal rest) {}

    /** A goal that has another option. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Guess(Goal goal, int option, int[] groups) {}

    private record Run(int from, int to) {}

    public EveryParse(Subject subject, Workspace workspace, MemoBudget budget) {
        this.subject = subject;
        this.workspace = workspace;
        this.budget = budget;
    }

    /** Sets {@code result}, which is unset so far, to the groups of the best parse from {@code start} to {@code end}. */
    public void resolve(Piece root, int start, int end, int[] result) {
        groups = Arrays.copyOf(result, 2 * root.lastGroup);
        goals = new Goal(root, 0, start, end, null);
        while (goals != null) {
            for (boolean alive = attempt(goals, 0); !alive; ) {
                Guess guess = guesses.poll();
                if (guess == null) {
                    throw new ConcurrentModificationException("The input changed while it was being searched");
                }
                budget.spend(-bytesOfGuess());
                groups = guess.groups;
                alive = attempt(guess.goal, guess.option);
            }
        }
        System.arraycopy(groups, 0, result, 0, groups.length);
    }

    /** Replaces a goal by what one of its options needs, and tells whether that can still succeed. */
    private boolean attempt(Goal goal, int option) {
        workspace.spend(1, goal.from);
        goals = goal.rest;
        Piece piece = goal.piece;
        if (goal.done == 0 && !piece.canSpan(goal.from, goal.to)) {
            return false;
        }
        Node node = piece.node;
        return switch (node.kind()) {
            case GROUP -> {
                groups = groups.clone();
                piece.enter(goal.from, goal.to, groups);
                yield require(piece.body(), 0, goal.from, goal.to);
            }
            case BRANCH -> {
                keepOpen(goal, option, option + 1 < piece.parts.size());
                yield require(piece.parts.get(option), 0, goal.from, goal.to);
            }
            case SEQUENCE -> piece.parts.isEmpty() || item(goal, option);
            case REPEAT ->
                isRun(piece) ? endOfRun(piece, goal.from) >= goal.to : iteration(goal, (Repeat) node, option);
            case EXACT -> isText((Exact) node, goal.from, goal.to);
            case ANY_OF -> isMember(((AnyOf) node).set(), goal.from, goal.to);
            case BACK_REFERENCE -> isCopy((BackReference) node, goal.from, goal.to);
            case ASSERTION -> subject.holds(((Assertion) node).anchor(), goal.from, false, false);
            case BOUNDARY -> subject.atBoundary((Boundary) node, goal.from);
            case TRIE, COMPOSED, CALL, CONDITIONAL, ATOMIC, TOKEN, LOOK, STATE_TEST, UNSET, KEEP, VERB ->
                throw piece.notPosix();
        };
    }

    private boolean item(Goal goal, int option) {
        Piece item = goal.piece.parts.get(goal.done);
        return goal.done == goal.piece.parts.size() - 1
                ? require(item, 0, goal.from, goal.to)
                : guessEnd(goal, item, item.length.min(), option);
    }

    private boolean iteration(Goal goal, Repeat repeat, int option) {
        Piece body = goal.piece.body();
        boolean required = goal.done < repeat.min();
        if (goal.done == repeat.max()) {
            return goal.from == goal.to;
        }
        if (required || goal.from < goal.to) {
            return guessEnd(goal, body, Math.max(body.length.min(), required ? 0 : 1), option);
        }
        // An optional empty iteration is the first choice if it is the only one, and else a last resort.
        keepOpen(goal, option, option == 0);
        boolean iterates = (option == 0) == (goal.done == 0);
        return !iterates || require(body, 0, goal.from, goal.to);
    }

    /** Gives the next part of a goal the longest text that is left to try, and the rest to the parts after it. */
    private boolean guessEnd(Goal goal, Piece part, int shortest, int option) {
        int end = furthestGuess(part, goal.from, goal.to) - option;
        int length = end - goal.from;
        keepOpen(goal, option, length > shortest);
        return length >= shortest
                && !subject.encoding.splits(subject.text, end, goal.from, goal.to)
                && require(goal.piece, goal.done + 1, end, goal.to)
                && require(part, 0, goal.from, end);
    }

    private int furthestGuess(Piece piece, int from, int to) {
        Piece inner = piece;
        while (inner.node instanceof Group) {
            inner = inner.body();
        }
        if (inner.node instanceof BackReference reference) {
            int slot = Group.startSlot(reference.group());
            return reference.folding().keepsLength(subject.encoding)
                    ? from + Math.min(groups[slot + 1] - groups[slot], to - from)
                    : to;
        }
        return piece.reach(from, isRun(inner) ? Math.min(to, endOfRun(inner, from)) : to);
    }

    private boolean require(Piece piece, int done, int from, int to) {
        goals = new Goal(piece, done, from, to, goals);
        return true;
    }

    private void keepOpen(Goal goal, int option, boolean hasMore) {
        if (hasMore) {
            budget.require(bytesOfGuess(), workspace);
            guesses.push(new Guess(goal, option + 1, groups));
        }
    }

    private long bytesOfGuess() {
        return BYTES_PER_GUESS + MemoBudget.bytesOfArray(groups.length);
    }

    /** Whether the piece is a loop over one set, with counts that its length alone tells. */
    private static boolean isRun(Piece piece) {
        return piece.node instanceof Repeat repeat
                && Node.singleSet(repeat.body()) != null
                && (!isCounted(repeat) || piece.body().length.isFixed());
    }

    private static boolean isCounted(Repeat repeat) {
        return repeat.min() > 1 || repeat.max() != Node.UNBOUNDED;
    }

    private int endOfRun(Piece loop, int from) {
        Run known = runs.get(loop);
        if (known != null && from >= known.from && from <= known.to) {
            return known.to;
        }
        CodePointSet set = Objects.requireNonNull(Node.singleSet(loop.body().node));
        int end = from;
        while (end < subject.to && set.contains(subject.encoding.at(subject.text, end, subject.to))) {
            end += subject.encoding.width(subject.encoding.at(subject.text, end, subject.to));
            end = known != null && end == known.from ? known.to : end;
            workspace.spend(1, from);
        }
        runs.put(loop, new Run(from, end));
        return end;
    }

    private boolean isText(Exact exact, int from, int to) {
        workspace.spend(to - from, from);
        return Literals.standsAt(subject.text, from, to, subject.encoding.encode(exact.text()));
    }

    private boolean isMember(CodePointSet set, int from, int to) {
        int codePoint = subject.encoding.at(subject.text, from, subject.to);
        return subject.encoding.width(codePoint) == to - from && set.contains(codePoint);
    }

    private boolean isCopy(BackReference reference, int from, int to) {
        workspace.spend(to - from, from);
        int slot = Group.startSlot(reference.group());
        return groups[slot] >= 0
                && (groups[slot + 1] - groups[slot] == to - from
                        || !reference.folding().keepsLength(subject.encoding))
                && reference.folding().endOfCopy(subject.text, groups[slot], groups[slot + 1], from, subject.to) == to;
    }
}
