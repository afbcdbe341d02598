package dev.regop.runtime.searcher.dfa;

import dev.regop.ir.OutOfLine;
import dev.regop.ir.Technique;
import dev.regop.ir.rewrite.Rewrites;
import dev.regop.ir.study.Census;
import dev.regop.ir.study.Study;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Input;
import dev.regop.ir.tree.DeepTrees;
import dev.regop.ir.tree.Node;
import dev.regop.runtime.searcher.nfa.LookSet;
import dev.regop.runtime.searcher.nfa.Nfa;
import dev.regop.search.Goal;
import dev.regop.search.Match;
import dev.regop.search.Searcher;
import dev.regop.search.StartSearch;
import dev.regop.search.Starts;
import dev.regop.search.Subject;
import dev.regop.search.scratch.Kept;
import dev.regop.search.scratch.Pool;
import dev.regop.search.scratch.Workspace;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The lazy DFA. It follows all ways of matching at once, as a list of the NFA's states, and remembers each list and each
 * move that it meets, so that most characters cost one look-up.
 *
 * <p>A forward pass finds where the match ends, and a backward pass from there where it starts. For {@code a+b} in
 * {@code xaab}, the first reads up to 4 and the second back to 1. The design is that of RE2's {@code dfa.cc}.
 */
public final class Dfa implements Searcher {
    private static final int BYTES_PER_NFA_STATE = 64;

    private final Study study;
    private final StartSearch starts;
    private final Input input;
    private final Goal goal;
    private final Set<Technique> disabled;
    private final Pool<Caches> pool = new Pool<>();

    // Most plans never get to their DFA. Threads may race to make this; each gets a whole one, since its fields are
    // final.
    private @Nullable Kept<Automata> automata;

    private record Automata(
            LookSet looks,
            Alphabet alphabet,
            Nfa forwards,
            @Nullable Nfa backwards) {
        long bytes() {
            return alphabet.bytes()
                    + BYTES_PER_NFA_STATE * (forwards.size() + (backwards == null ? 0L : backwards.size()));
        }
    }

    /** All that a search changes. It holds on to its automata, so it weighs as much again. */
    private record Caches(Pass forwards, @Nullable Pass backwards, long sharedBytes) {
        long bytes() {
            return sharedBytes + forwards.bytes() + (backwards == null ? 0 : backwards.bytes());
        }
    }

    /** The tree must be one against which {@link Census#whyNoDfa} has nothing to say. */
    public Dfa(Study study, StartSearch starts, Input input, Goal goal, Set<Technique> disabled) {
        this.study = study;
        this.starts = starts;
        this.input = input;
        this.goal = goal;
        this.disabled = disabled;
    }

    @Override
    @OutOfLine
    public long search(Subject subject, int start, int[] groups, Workspace workspace) {
        Starts candidates = new Starts(starts, subject, start);
        int first = candidates.next(start);
        if (first < 0) {
            return Match.NONE;
        }
        workspace.begin(start, 0);
        Kept<Caches> kept = pool.take();
        Caches caches = kept == null ? null : kept.get();
        if (kept == null || caches == null) {
            caches = newCaches();
            kept = new Kept<>(caches);
        }
        long match;
        try {
            int end = caches.forwards.forwards(subject, first, candidates, workspace);
            int matchStart = end < 0 || caches.backwards == null
                    ? first
                    : caches.backwards.backwards(subject, end, first, workspace);
            match = end < 0 ? Match.NONE : Match.of(matchStart, end);
        } catch (RuntimeException leftHalfChanged) {
            kept.drop();
            throw leftHalfChanged;
        }
        pool.keep(kept.weighing(caches.bytes()));
        return match;
    }

    @Override
    public void prepare() {
        automata();
    }

    private Automata automata() {
        Kept<Automata> kept = automata;
        Automata made = kept == null ? null : kept.get();
        if (made == null) {
            made = DeepTrees.walk(study.tree(), this::newAutomata);
            automata = new Kept<>(made).weighing(made.bytes());
        }
        return made;
    }

    private Caches newCaches() {
        Automata made = automata();
        return new Caches(
                pass(made, made.forwards, goal == Goal.FIRST_MATCH, starts.filter() != null),
                made.backwards == null ? null : pass(made, made.backwards, false, false),
                made.bytes());
    }

    private Pass pass(Automata made, Nfa nfa, boolean firstMatchWins, boolean tagsStart) {
        StateCache states = new StateCache(nfa, made.alphabet, made.looks.count(), firstMatchWins, tagsStart);
        return new Pass(states, made.alphabet, made.looks, input);
    }

    private Automata newAutomata() {
        Node root = Rewrites.forAutomaton(study.root(), disabled);
        boolean anyStart = starts.range() != StartSearch.Range.FIRST_ONLY;
        LookSet looks = new LookSet();
        Nfa forwards = new Nfa(root, looks, false, anyStart);
        Set<CodePointSet> sets = new HashSet<>(Set.of(CodePointSet.ALL));
        for (int state = 0; state < forwards.size(); state++) {
            CodePointSet set = forwards.at(state).set();
            if (set != null) {
                sets.add(set);
            }
        }
        return new Automata(looks, new Alphabet(sets), forwards, anyStart ? new Nfa(root, looks, true, false) : null);
    }
}
