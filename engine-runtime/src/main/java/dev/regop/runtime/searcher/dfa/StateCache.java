package dev.regop.runtime.searcher.dfa;

import dev.regop.ir.Limits;
import dev.regop.runtime.searcher.nfa.Closure;
import dev.regop.runtime.searcher.nfa.Nfa;
import dev.regop.search.scratch.MemoryBudget;
import dev.regop.search.scratch.Workspace;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The DFA states built so far for one NFA, used by one search at a time. A state is the list of NFA states that are
 * alive, best first. It is known by the offset of its row in the table, so that a step is {@code table[state + class]}.
 * States that need a second look carry tag bits, and the sign bit with them, so the hot loop has one test.
 *
 * <p>This is the subset construction, done lazily as in RE2's {@code dfa.cc}; the offsets and tags follow
 * {@code hybrid/id.rs} of Rust's regex-automata. A cell is filled when a search first needs it. For {@code ab|ac}, "a"
 * leads from the start to the state "before b, before c", and the next "a" at a start costs one look-up.
 *
 * <p>The order in a state matters. After "a", {@code a|ab} has matched and drops the lower "before b", while
 * {@code ab|a} keeps it and may go on to "ab".
 */
final class StateCache {
    static final int TAGGED = 1 << 31;
    static final int MATCHES = 1 << 30;
    static final int ASKS = 1 << 29;
    static final int DEAD = 1 << 28;
    static final int STARTS = 1 << 27;
    static final int OFFSET = STARTS - 1;
    static final int UNKNOWN = -1;

    private static final int BYTES_PER_STATE = 144;
    private static final int CACHES_PER_BUDGET = 16;

    private final Nfa nfa;
    private final Alphabet alphabet;
    private final boolean firstMatchWins;
    private final boolean tagsStart;

    /** A row has a column for each class, and then one for each combination of answers to the assertions. */
    private final int rowLength;

    int[] table = new int[0];
    private final List<int[]> members = new ArrayList<>();
    private final Map<IntBuffer, Integer> known = new HashMap<>();
    private long bytes;
    private int start = UNKNOWN;
    private int clears;

    /** The state that is being built. */
    private final Closure alive;

    StateCache(Nfa nfa, Alphabet alphabet, int looks, boolean firstMatchWins, boolean tagsStart) {
        this.nfa = nfa;
        this.alphabet = alphabet;
        this.firstMatchWins = firstMatchWins;
        this.tagsStart = tagsStart;
        rowLength = alphabet.size() + (looks == 0 ? 0 : 1 << looks);
        alive = new Closure(nfa, firstMatchWins);
    }

    /** With the rows that the table has room for. */
    long bytes() {
        return bytes + (long) Integer.BYTES * (table.length - members.size() * rowLength);
    }

    /** How often the cache has been full. */
    int clears() {
        return clears;
    }

    int start() {
        if (start == UNKNOWN) {
            members.clear();
            known.clear();
            bytes = 0;
            alive.clear();
            alive.follow(nfa.start(), Closure.UNANSWERED);
            start = intern(tagsStart ? TAGGED | STARTS : 0);
        }
        return start;
    }

    /** The state after the assertions pending in {@code state} have been answered. */
    int answered(int state, int answers, Workspace workspace) {
        int column = alphabet.size() + answers;
        int next = table[(state & OFFSET) + column];
        return next != UNKNOWN ? next : build(state, column, workspace);
    }

    /** Works out a move that the table lacks. The cache may be cleared for it, which voids all other states. */
    int build(int state, int column, Workspace workspace) {
        int[] from = members.get((state & OFFSET) / rowLength);
        workspace.spend(from.length, 0);
        boolean full = bytes > Math.min(Limits.DFA_CACHE_BYTES, MemoryBudget.limit() / CACHES_PER_BUDGET);
        if (full) {
            clears++;
            start = UNKNOWN;
            start();
        }
        alive.clear();
        boolean accepts = false;
        for (int i = 0; i < from.length && !(accepts && firstMatchWins); i++) {
            Nfa.State member = nfa.at(from[i]);
            if (column >= alphabet.size()) {
                accepts = alive.follow(from[i], column - alphabet.size());
            } else if (member.set() != null && member.set().contains(alphabet.sample(column))) {
                // To be known again, the start state has to keep all its assertions.
                accepts = alive.follow(member.next()[0], tagsStart ? Closure.UNANSWERED : Closure.AFTER_STEP);
            }
        }
        int next = intern(0);
        if (!full) {
            table[(state & OFFSET) + column] = next;
        }
        return next;
    }

    private int intern(int extraTags) {
        Integer existing = known.get(IntBuffer.wrap(alive.members, 0, alive.size));
        if (existing != null) {
            return existing;
        }
        int[] list = Arrays.copyOf(alive.members, alive.size);
        int offset = members.size() * rowLength;
        if (offset + rowLength > table.length) {
            table = Arrays.copyOf(table, (offset + rowLength) * 3 / 2);
        }
        Arrays.fill(table, offset, offset + rowLength, UNKNOWN);
        int state = offset | extraTags | tagsOf(list);
        members.add(list);
        known.put(IntBuffer.wrap(list), state);
        bytes += BYTES_PER_STATE + (long) Integer.BYTES * (list.length + rowLength);
        return state;
    }

    private int tagsOf(int[] list) {
        int tags = list.length == 0 ? TAGGED | DEAD : 0;
        for (int member : list) {
            tags |= member == Nfa.ACCEPT ? TAGGED | MATCHES : nfa.at(member).test() >= 0 ? TAGGED | ASKS : 0;
        }
        return tags;
    }
}
