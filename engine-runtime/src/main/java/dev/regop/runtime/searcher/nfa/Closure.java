package dev.regop.runtime.searcher.nfa;

import java.util.Arrays;

/** The states of an {@link Nfa} that are alive at one position, best first: all that some states lead to without input. */
public final class Closure {
    /** In place of {@link LookSet#answers}: a state with an assertion waits, as a member. */
    public static final int UNANSWERED = -1;

    /** The same after a step, where a forward pass has left the start of the text behind, and need not ask for it. */
    public static final int AFTER_STEP = -2;

    /** The first {@link #size} are the states that accept, or wait for a code point or an answer. */
    public int[] members = new int[16];

    public int size;

    /** The moves followed since {@link #clear}. */
    public int work;

    private final Nfa nfa;

    /** Whether a match ends the states that rank below it, as in Perl. If not, the longest match is found. */
    private final boolean firstMatchWins;

    private final int[] visitedAt;
    private int visit;
    private int[] pending = new int[16];

    public Closure(Nfa nfa, boolean firstMatchWins) {
        this.nfa = nfa;
        this.firstMatchWins = firstMatchWins;
        visitedAt = new int[nfa.size()];
    }

    public void clear() {
        if (++visit == Integer.MAX_VALUE) {
            Arrays.fill(visitedAt, 0);
            visit = 1;
        }
        size = 0;
        work = 0;
    }

    /** Adds all that {@code first} leads to, and tells whether that has added the accepting state. */
    public boolean follow(int first, int answers) {
        boolean accepts = false;
        pending[0] = first;
        for (int top = 1; top > 0 && !(accepts && firstMatchWins); work++) {
            int index = pending[--top];
            if (visitedAt[index] == visit) {
                continue;
            }
            visitedAt[index] = visit;
            Nfa.State state = nfa.at(index);
            if (answers == AFTER_STEP && nfa.needsTextStart(state)) {
                continue;
            }
            if (index == Nfa.ACCEPT || state.set() != null || (state.test() >= 0 && answers < 0)) {
                members = withRoom(members, size + 1);
                members[size++] = index;
                accepts |= index == Nfa.ACCEPT;
            } else if (state.test() < 0 || (answers >> state.test() & 1) != 0) {
                pending = withRoom(pending, top + state.next().length);
                for (int i = state.next().length - 1; i >= 0; i--) {
                    pending[top++] = state.next()[i];
                }
            }
        }
        return accepts;
    }

    public static int[] withRoom(int[] array, int length) {
        return length <= array.length ? array : Arrays.copyOf(array, 2 * length);
    }
}
