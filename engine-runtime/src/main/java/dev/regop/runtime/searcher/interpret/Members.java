package dev.regop.runtime.searcher.interpret;

import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Encoding;
import dev.regop.search.Bounds;
import dev.regop.search.Subject;
import dev.regop.search.scratch.MemoBudget;

/**
 * What a search has learnt of where one set's members stand in its text, so that no run reads them twice. Where members
 * take several units, a count is turned into a position by a ruler that slides on from its last use.
 */
final class Members {
    /** How far a walk goes on without asking whether it has reached what is known. */
    private static final int STRIDE = 64;

    private final CodePointSet set;
    private final PositionSet known;
    private final Ruler forMinimum = new Ruler();
    private final Ruler forMaximum = new Ruler();
    private boolean hasWideMember;

    /** Whether the last {@link #after} found fewer members than it was asked for. */
    boolean fellShort;

    Members(CodePointSet set, MemoBudget budget) {
        this.set = set;
        known = new PositionSet(budget);
    }

    /** The position after {@code count} members from {@code start} on, or else after as many as there are. */
    int after(MatchState state, int start, int count, boolean isMinimum, int limit) {
        Subject subject = state.subject;
        fellShort = count > 0;
        if (count > 0 && subject.encoding.splits(subject.text, start, subject.lookStart, limit)) {
            // A search that begins inside a pair sees a surrogate of its own.
            return set.contains(subject.encoding.at(subject.text, start, limit))
                    ? after(state, start + 1, count - 1, isMinimum, limit)
                    : start;
        }
        int end = reach(state, start, Bounds.advance(start, count, limit), limit);
        fellShort = end - start < count;
        if (fellShort || !hasWideMember || count == 0) {
            return Bounds.advance(start, count, end);
        }
        if (count == 1) {
            return subject.encoding.next(subject.text, start, limit);
        }
        Ruler ruler = isMinimum ? forMinimum : forMaximum;
        ruler.layFrom(start, count, state, limit);
        end = reach(state, start, ruler.to, limit);
        fellShort = end < ruler.to || ruler.length < count;
        return Math.min(end, ruler.to);
    }

    /** The same for a number of units, which needs no ruler. The result may lie inside a member. */
    int roughlyAfter(MatchState state, int start, int units, int limit) {
        int first = after(state, start, 1, false, limit);
        int end = fellShort ? start : reach(state, first, Bounds.advance(start, units, limit), limit);
        fellShort = end - start < units;
        return Bounds.advance(start, units, end);
    }

    /** Where the members from {@code start} on end, or some place from {@code wanted} on that they reach. */
    private int reach(MatchState state, int start, int wanted, int limit) {
        Subject subject = state.subject;
        int pos = start < wanted ? known.nextAbsent(start) : start;
        while (pos < wanted) {
            int from = pos;
            int stop = Bounds.advance(pos, STRIDE, wanted);
            while (pos < stop) {
                int codePoint = subject.encoding.at(subject.text, pos, limit);
                if (!set.containsOften(codePoint)) {
                    break;
                }
                int width = subject.encoding.width(codePoint);
                hasWideMember |= width > 1;
                pos += width;
            }
            known.addAll(from, pos);
            state.workspace.spend(pos - from, pos);
            if (pos < stop) {
                break;
            }
            pos = known.nextAbsent(pos);
        }
        return pos;
    }

    void discard() {
        known.discard();
    }

    /** A stretch of the text, and its length in code points. */
    private static final class Ruler {
        int from;
        int to;
        int length;

        void layFrom(int start, int count, MatchState state, int limit) {
            CharSequence text = state.subject.text;
            Encoding encoding = state.subject.encoding;
            if (Math.abs(start - from) > count || length == 0) {
                from = start;
                to = start;
                length = 0;
            }
            for (; from < start; length--) {
                from = encoding.next(text, from, limit);
            }
            for (; from > start; length++) {
                from = encoding.previous(text, from, start);
            }
            for (; length < count && to < limit; length++) {
                to = encoding.next(text, to, limit);
                state.workspace.spend(1, to);
            }
            for (; length > count; length--) {
                to = encoding.previous(text, to, start);
                state.workspace.spend(1, to);
            }
        }
    }
}
