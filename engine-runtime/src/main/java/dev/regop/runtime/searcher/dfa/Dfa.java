package dev.regop.runtime.searcher.dfa;

import dev.regop.ir.Mode;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Input;
import dev.regop.ir.tree.Node;
import dev.regop.search.Match;
import dev.regop.search.StartSearch;
import dev.regop.search.Starts;
import dev.regop.search.Subject;
import dev.regop.search.scratch.Workspace;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a match ends by running forwards, and then where it starts by running backwards from there. Threads share
 * it, and each search borrows a pair of caches.
 */
public final class Dfa {
    /** The result of a search whose states did not fit the cache. */
    public static final long GAVE_UP = -2;

    private static final int MAX_TESTS = 6;
    private static final int MAX_SETS = 2000;
    private static final int POOL_SIZE = 8;

    private final LookSet tests = new LookSet();
    private final Nfa forwards;
    private final @Nullable Nfa backwards;
    private final Alphabet alphabet;
    private final StartSearch starts;
    private final Input input;
    private final boolean firstMatchWins;
    private final AtomicReferenceArray<@Nullable Searching> pool = new AtomicReferenceArray<>(POOL_SIZE);

    // Threads may race on this; it only ever becomes true.
    private boolean thrashes;

    /** All that a search changes. It is pooled, so that a search allocates nothing once its states are built. */
    private record Searching(
            Subject subject,
            Starts candidates,
            Pass forwards,
            @Nullable Pass backwards) {}

    /** The tree must be one of which {@link #whyNot} has nothing to say. */
    public Dfa(Node root, StartSearch starts, Input input) {
        this(root, starts, input, true);
    }

    private Dfa(Node root, StartSearch starts, Input input, boolean firstMatchWins) {
        this.firstMatchWins = firstMatchWins;
        this.input = input;
        this.starts = starts;
        boolean anyStart = starts.range() != StartSearch.Range.FIRST_ONLY;
        forwards = new Nfa(root, tests, false, anyStart);
        backwards = anyStart ? new Nfa(root, tests, true, false) : null;
        alphabet = new Alphabet(setsOf(forwards));
    }

    /** A DFA that finds the longest match at one start, or null if the tree does not suit one. */
    public static @Nullable Dfa forLongest(Node root) {
        return whyNot(root, false) == null
                ? new Dfa(root, StartSearch.plain(Mode.LOOKING_AT), Input.CHAR_SEQUENCE, false)
                : null;
    }

    /** Why the DFA cannot run a tree, or null if it can. */
    public static @Nullable String whyNot(Node root) {
        return whyNot(root, true);
    }

    private static @Nullable String whyNot(Node root, boolean firstMatchWins) {
        String reason = Nfa.whyNot(root, firstMatchWins);
        if (reason != null) {
            return reason;
        }
        LookSet tests = new LookSet();
        int sets = setsOf(new Nfa(root, tests, false, false)).size();
        return tests.count() > MAX_TESTS || sets > MAX_SETS ? "its table would have too many columns" : null;
    }

    private static Set<CodePointSet> setsOf(Nfa nfa) {
        Set<CodePointSet> sets = new HashSet<>(Set.of(CodePointSet.ALL));
        for (int state = 0; state < nfa.size(); state++) {
            CodePointSet set = nfa.at(state).set();
            if (set != null) {
                sets.add(set);
            }
        }
        return sets;
    }

    /** Whether the states that its input asks for keep overflowing the cache. It stays linear, but not fast. */
    public boolean thrashes() {
        return thrashes;
    }

    /** The span of the first match from {@code start} on, {@link Match#NONE}, or {@link #GAVE_UP}. */
    public long search(CharSequence text, int from, int to, int bounds, int start, int lastEnd, Workspace workspace) {
        int slot = System.identityHashCode(Thread.currentThread()) & (POOL_SIZE - 1);
        Searching pooled = pool.getAndSet(slot, null);
        Searching searching = pooled != null ? pooled : newSearching();
        searching.subject.reset(text, from, to, bounds, lastEnd);
        searching.candidates.reset(start);
        // An exception drops the caches, which it may have left half changed.
        long match = search(searching, start, workspace);
        if (searching.forwards.clears() >= Pass.MOST_CLEARS && !thrashes) {
            thrashes = true;
        }
        searching.subject.reset("", 0, 0, 0, 0);
        pool.setRelease(slot, searching);
        return match;
    }

    private Searching newSearching() {
        Subject subject = new Subject("", 0, 0, 0, 0);
        StateCache forwardStates =
                new StateCache(forwards, alphabet, tests.count(), firstMatchWins, starts.filter() != null);
        return new Searching(
                subject,
                new Starts(starts, subject, 0),
                new Pass(forwardStates, alphabet, tests, subject, input),
                backwards == null
                        ? null
                        : new Pass(
                                new StateCache(backwards, alphabet, tests.count(), false, false),
                                alphabet,
                                tests,
                                subject,
                                input));
    }

    private static long search(Searching searching, int start, Workspace workspace) {
        int first = searching.candidates.next(start);
        if (first < 0) {
            return Match.NONE;
        }
        int end = searching.forwards.forwards(first, searching.candidates, workspace);
        int matchStart =
                end < 0 || searching.backwards == null ? first : searching.backwards.backwards(end, first, workspace);
        if (end == Pass.GAVE_UP || matchStart == Pass.GAVE_UP) {
            return GAVE_UP;
        }
        return end < 0 ? Match.NONE : Match.of(matchStart, end);
    }
}
