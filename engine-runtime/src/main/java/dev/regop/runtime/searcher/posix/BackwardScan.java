package dev.regop.runtime.searcher.posix;

import dev.regop.ir.Limits;
import dev.regop.ir.tree.Node;
import dev.regop.runtime.searcher.nfa.Closure;
import dev.regop.runtime.searcher.nfa.LookSet;
import dev.regop.runtime.searcher.nfa.Nfa;
import dev.regop.search.Subject;
import dev.regop.search.scratch.Workspace;
import java.util.Arrays;
import java.util.BitSet;

/**
 * For every start in a stretch of text, finds the furthest of some allowed ends that a node can reach, in one pass.
 *
 * <p>It runs the node's automaton backwards, with a thread from each allowed end. When two threads meet in a state,
 * their futures are alike, so only the older one, whose end is further, goes on.
 *
 * <p>For {@code a+b?} on "aab" with the ends 1 and 3 allowed, the thread from 3 is already in the loop when the one
 * from 1 gets there. So the starts 1 and 0 are both told of 3. Running an automaton backwards to find starts is from
 * RE2 ({@code re2.cc}); here each thread also carries its end.
 */
final class BackwardScan {
    private final LookSet looks = new LookSet();
    private final Nfa nfa;

    /** Told of each start that reaches an allowed end, from the last start to the first. */
    interface Listener {
        /** It may allow {@code start} as an end too, which is how a loop is scanned. */
        void reaches(int start, int furthestEnd);
    }

    /** The node has no back-reference, and its states are within {@link Limits#PIECE_STATES}. */
    BackwardScan(Node node) {
        nfa = new Nfa(node, looks, true, false);
    }

    /** Scans down to {@code floor}. Bit 0 of {@code ends} stands for the position {@code base}. */
    void scan(Subject subject, BitSet ends, int base, int floor, Listener listener, Workspace workspace) {
        Threads threads = new Threads();
        workspace.spend(nfa.size() / Integer.SIZE, floor);
        for (int pos = base + ends.length() - 1; pos >= floor; ) {
            int reached = threads.settle(looks.answers(subject, pos));
            if (reached >= 0) {
                listener.reaches(pos, reached);
            }
            if (ends.get(pos - base) && threads.follow(nfa.start(), pos)) {
                listener.reaches(pos, pos);
            }
            workspace.spend(1 + threads.waiting.work, floor);
            if (pos == floor) {
                return;
            }
            int codePoint = subject.encoding.before(subject.text, pos, floor);
            pos = threads.take(codePoint)
                    ? pos - subject.encoding.width(codePoint)
                    : base + ends.previousSetBit(pos - base - 1);
        }
    }

    /** A thread is a state and the end that it came from. They are kept oldest first. */
    private final class Threads {
        private final Closure waiting = new Closure(nfa, false);
        private int[] endOfWaiting = new int[16];
        private int answers;

        /** The threads that have just taken a code point, as pairs. */
        private int[] moved = new int[16];

        private int movedCount;

        /** Lets the threads that have moved go on without input. Gives the end of the oldest that is through, or -1. */
        int settle(int answersHere) {
            waiting.clear();
            answers = answersHere;
            int reached = -1;
            for (int i = 0; i < movedCount; i += 2) {
                reached = follow(moved[i], moved[i + 1]) ? moved[i + 1] : reached;
            }
            return reached;
        }

        /** Tells whether this is the first thread to be through at this position. */
        boolean follow(int first, int end) {
            int older = waiting.size;
            boolean through = waiting.follow(first, answers);
            endOfWaiting = Closure.withRoom(endOfWaiting, waiting.size);
            Arrays.fill(endOfWaiting, older, waiting.size, end);
            return through;
        }

        /** Moves the waiting threads over a code point, and tells whether any is left. */
        boolean take(int codePoint) {
            moved = Closure.withRoom(moved, 2 * waiting.size);
            movedCount = 0;
            for (int i = 0; i < waiting.size; i++) {
                Nfa.State state = nfa.at(waiting.members[i]);
                if (state.set() != null && state.set().contains(codePoint)) {
                    moved[movedCount++] = state.next()[0];
                    moved[movedCount++] = endOfWaiting[i];
                }
            }
            return movedCount > 0;
        }
    }
}
