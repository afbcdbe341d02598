package dev.regop.runtime;

import dev.regop.ir.Mode;
import dev.regop.ir.Technique;
import dev.regop.ir.program.Program;
import dev.regop.ir.rewrite.Rewrites;
import dev.regop.ir.text.Anchor;
import dev.regop.ir.tree.DeepTrees;
import dev.regop.ir.tree.Tree;
import dev.regop.runtime.searcher.dfa.Dfa;
import dev.regop.runtime.searcher.interpret.InterpretedSearch;
import dev.regop.search.Match;
import dev.regop.search.StartSearch;
import dev.regop.search.Subject;
import dev.regop.search.scratch.Workspace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Extends the first match to the longest one from the same start. */
final class LongestMatch implements Finish {
    private final Tree tree;
    private final Options options;

    /** Finds the first way of matching up to a given end, which it takes as the place of {@code \G}. */
    private final @Nullable Engine upToEnd;

    // Threads may race to make this; each gets a whole one, since its fields are final.
    private @Nullable Engines engines;

    /** The interpreter tries every way of matching. With its memo, that is linear too. */
    private record Engines(@Nullable Dfa dfa, InterpretedSearch interpreter) {}

    LongestMatch(Tree tree, Options options, boolean findsGroups) {
        this.tree = tree;
        this.options = options;
        upToEnd = findsGroups ? new Engine(tree.followedBy(Anchor.LAST_MATCH_END), options, List.of()) : null;
    }

    @Override
    public long apply(Mode mode, Subject subject, long match, int[] groups, Workspace workspace) {
        if (Match.end(match) == subject.to) {
            return match;
        }
        int start = Match.start(match);
        int end = longestEnd(subject, start, workspace.begin(start, 0));
        if (end <= Match.end(match)) {
            return match;
        }
        if (upToEnd != null) {
            upToEnd.search(
                    Mode.LOOKING_AT,
                    subject.text,
                    subject.from,
                    subject.to,
                    subject.bounds,
                    start,
                    end,
                    groups,
                    workspace);
        }
        return Match.of(start, end);
    }

    @Override
    public Finish forUtf8() {
        return new LongestMatch(tree.forUtf8(), options, upToEnd != null);
    }

    private int longestEnd(Subject subject, int start, Workspace workspace) {
        Engines made = engines();
        long span = made.dfa == null
                ? Dfa.GAVE_UP
                : made.dfa.search(
                        subject.text, subject.from, subject.to, subject.bounds, start, subject.lastEnd, workspace);
        return span != Dfa.GAVE_UP ? Match.end(span) : made.interpreter.longestEnd(subject, start, workspace);
    }

    private Engines engines() {
        Engines made = engines;
        if (made == null) {
            made = DeepTrees.walk(tree, this::makeEngines);
            engines = made;
        }
        return made;
    }

    private Engines makeEngines() {
        Studied studied = Studied.of(tree, Rewrites.cheap(tree.root(), options.disabled()), Mode.LOOKING_AT);
        Program program =
                studied.program(studied.facts().stateful() == null ? Program.Form.MEMOISING : Program.Form.THREADED);
        Dfa dfa = options.uses(Technique.DFA)
                ? Dfa.forLongest(Rewrites.forAutomaton(studied.root(), options.disabled()))
                : null;
        return new Engines(dfa, new InterpretedSearch(program, StartSearch.plain(Mode.LOOKING_AT)));
    }

    @Override
    public String describe() {
        return "extend the match to the longest, by " + (engines().dfa != null ? "the lazy DFA" : "the interpreter")
                + (upToEnd != null ? ", and if it grew, match again up to that end for the groups" : "");
    }
}
