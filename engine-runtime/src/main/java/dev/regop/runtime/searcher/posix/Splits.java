package dev.regop.runtime.searcher.posix;

import dev.regop.ir.Limits;
import dev.regop.ir.tree.Node.Group;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.ir.tree.Tree;
import dev.regop.search.Subject;
import dev.regop.search.scratch.MemoBudget;
import dev.regop.search.scratch.SearchLimits;
import dev.regop.search.scratch.Workspace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.ConcurrentModificationException;
import java.util.Deque;
import java.util.List;

/**
 * Finds POSIX's groups in linear time, for a pattern without back-references.
 *
 * <p>It goes down the tree with the span that each piece has to match. To split a span among a row of pieces, it first
 * works out from the right where each piece may end so that the rest still fits. Then, from the left, each piece takes
 * the furthest such end. No choice is ever taken back.
 *
 * <p>Take {@code (a|ab)(c|bcd)(d*)} on "abcd". The last group can start at 3 or 4, and the second can reach those from
 * 1 or 2. So the first takes "ab", the second "c" and the last "d". The pass from the right is needed: for
 * {@code (a|ab)(bc)} on "abc", the longest first piece leaves a rest that does not fit.
 *
 * <p>Okui and Suzuki's method gets the same groups in one forward pass, but compares its threads in pairs.
 */
public final class Splits {
    private final Tree tree;
    private final Subject subject;
    private final int[] groups;
    private final Workspace workspace;
    private final Deque<Part> toDo = new ArrayDeque<>();

    /** What the span being split has produced, in order. */
    private final List<Part> parts = new ArrayList<>();

    /** The span being split. Sets of positions count from its start. */
    private int from;

    private int to;
    private final MemoBudget budget;

    private record Part(Piece piece, int from, int to) {}

    public Splits(Tree tree, Subject subject, int[] groups, Workspace workspace, MemoBudget budget) {
        this.tree = tree;
        this.subject = subject;
        this.groups = groups;
        this.workspace = workspace;
        this.budget = budget;
    }

    /** Sets the groups of {@code root}, which is known to match from {@code start} to {@code end}. */
    public void resolve(Piece root, int start, int end) {
        toDo.push(new Part(root, start, end));
        while (!toDo.isEmpty()) {
            Part part = toDo.pop();
            from = part.from;
            to = part.to;
            budget.spend(-budget.used());
            workspace.spend(1, from);
            List<Part> inside = split(part.piece);
            while (!inside.isEmpty()) {
                toDo.push(inside.remove(inside.size() - 1));
            }
        }
    }

    /** The parts of the piece that hold groups, in order, each with the span that it has to match. */
    private List<Part> split(Piece piece) {
        return switch (piece.node.kind()) {
            case GROUP -> {
                piece.enter(from, to, groups);
                yield assign(piece.body(), from, to);
            }
            case BRANCH -> assign(firstThatMatches(piece.parts), from, to);
            case REPEAT -> loop(piece.body(), ((Repeat) piece.node).min(), ((Repeat) piece.node).max());
            case SEQUENCE -> sequence(piece.parts);
            case EXACT, ANY_OF, ASSERTION, BOUNDARY -> parts;
            case BACK_REFERENCE -> throw new IllegalArgumentException("Only EveryParse can follow a back-reference");
            case TRIE, COMPOSED, CALL, CONDITIONAL, ATOMIC, TOKEN, LOOK, STATE_TEST, UNSET, KEEP, VERB ->
                throw piece.notPosix();
        };
    }

    @SuppressWarnings("ReferenceEquality") // the same place in the pattern
    private List<Part> assign(Piece piece, int start, int end) {
        if (piece.node instanceof Group && !parts.isEmpty() && parts.get(parts.size() - 1).piece == piece) {
            // An iteration of a group leaves nothing of the one before.
            parts.remove(parts.size() - 1);
        }
        if (piece.lastGroup > 0) {
            parts.add(new Part(piece, start, end));
        }
        return parts;
    }

    private Piece firstThatMatches(List<Piece> choices) {
        int last = choices.size() - 1;
        for (Piece choice : choices.subList(0, last)) {
            workspace.spend(1, from);
            if (matchesAll(choice)) {
                return choice;
            }
        }
        return choices.get(last);
    }

    private boolean matchesAll(Piece piece) {
        return piece.canSpan(from, to) && startsOf(piece, only(to)).get(0);
    }

    private List<Part> sequence(List<Piece> items) {
        // Items of one length at either end of the row have no choice, and need no scan.
        int first = 0;
        while (first < items.size() - 1 && items.get(first).length.isFixed()) {
            first++;
        }
        int last = items.size() - 1;
        int tail = to;
        for (; last > first && items.get(last).length.isFixed(); last--) {
            tail -= items.get(last).length.min();
        }
        BitSet[] ends = new BitSet[items.size()];
        BitSet allowed = only(tail);
        for (int i = last; i > first; i--) {
            allowed = startsOf(items.get(i), allowed);
            ends[i - 1] = items.get(i - 1).length.isFixed() ? null : kept(allowed);
        }
        int pos = from;
        for (int i = 0; i < items.size(); i++) {
            Piece item = items.get(i);
            int end = i == last
                    ? tail
                    : item.length.isFixed() ? pos + item.length.min() : furthestEnd(item, pos, ends[i]);
            assign(item, pos, end);
            pos = end;
        }
        return parts;
    }

    private List<Part> loop(Piece body, int min, int max) {
        if (from == to) {
            if (min > 0 || (max > 0 && matchesAll(body))) {
                assign(body, from, to);
            }
        } else if (max == 1) {
            assign(body, from, to);
        } else if (body.length.isFixed() && body.node instanceof Group) {
            assign(body, to - body.length.min(), to);
        } else if (max - min >= to - from) {
            openEndedLoop(body, min);
        } else {
            boundedLoop(body, min, max);
        }
        return parts;
    }

    /** After the required iterations every one is alike, so one scan gives the end of each. */
    private void openEndedLoop(Piece body, int min) {
        budget.require(MemoBudget.bytesOfArray(0) + (long) Integer.BYTES * (to - from), workspace);
        int[] next = new int[to - from];
        BitSet allowed = only(to);
        scan(body, allowed, from, (start, end) -> {
            if (end > start) {
                next[start - from] = end;
                allowed.set(start - from);
            }
        });
        for (int pos = requiredIterations(body, min, allowed); pos < to; pos = next[pos - from]) {
            assign(body, pos, found(next[pos - from], pos + 1));
        }
    }

    private void boundedLoop(Piece body, int min, int max) {
        // By the number of optional iterations left: from where those can reach the end.
        List<BitSet> within = new ArrayList<>(List.of(only(to)));
        while (within.size() <= max - min) {
            BitSet fewer = within.get(within.size() - 1);
            BitSet more = startsOf(body, fewer);
            more.or(fewer);
            if (more.equals(fewer)) {
                break;
            }
            within.add(kept(more));
        }
        int pos = requiredIterations(body, min, within.get(within.size() - 1));
        for (int left = max - min - 1; pos < to; left--) {
            int end = furthestEnd(body, pos, within.get(Math.min(found(left, 0), within.size() - 1)));
            assign(body, pos, end);
            pos = end;
        }
    }

    /** Assigns the iterations that may be empty, and gives where they end, which is one of {@code allowed}. */
    private int requiredIterations(Piece body, int count, BitSet allowed) {
        BitSet[] ends = new BitSet[count];
        for (int i = count - 1; i >= 0; i--) {
            ends[i] = i == count - 1 ? allowed : kept(startsOf(body, ends[i + 1]));
        }
        int pos = from;
        for (BitSet allowedEnds : ends) {
            int end = furthestEnd(body, pos, allowedEnds);
            assign(body, pos, end);
            pos = end;
        }
        return pos;
    }

    private BitSet only(int position) {
        BitSet positions = new BitSet();
        positions.set(position - from);
        return positions;
    }

    private BitSet kept(BitSet positions) {
        budget.require(MemoBudget.bytesOfArray(positions.size() / Integer.SIZE), workspace);
        return positions;
    }

    /** The positions from which a piece can reach one of {@code ends}. */
    private BitSet startsOf(Piece piece, BitSet ends) {
        BitSet starts = new BitSet();
        scan(piece, ends, from, (start, end) -> starts.set(start - from));
        return starts;
    }

    private int furthestEnd(Piece piece, int pos, BitSet ends) {
        int[] furthest = {-1};
        BitSet inReach = ends.get(0, piece.reach(pos, to) - from + 1);
        scan(piece, inReach, pos, (start, end) -> furthest[0] = start == pos ? end : -1);
        return found(furthest[0], pos);
    }

    /** The span is known to match, so nothing is missing unless the text has changed since. */
    private static int found(int value, int least) {
        if (value < least) {
            throw new ConcurrentModificationException("The input changed while it was being searched");
        }
        return value;
    }

    private void scan(Piece piece, BitSet ends, int floor, BackwardScan.Listener listener) {
        BackwardScan scan = piece.scan(tree);
        if (scan == null) {
            throw workspace.stop(
                    SearchLimits.Cause.MEMO,
                    "The groups need the piece at index " + piece.node.span().start()
                            + " written out, beyond the PIECE_STATES limit of " + Limits.PIECE_STATES);
        }
        scan.scan(subject, ends, from, floor, listener, workspace);
    }
}
