package dev.regop.runtime;

import dev.regop.ir.Technique;
import dev.regop.ir.program.Program;
import dev.regop.ir.text.Input;
import dev.regop.ir.tree.Node;
import dev.regop.runtime.searcher.dfa.Dfa;
import dev.regop.runtime.searcher.interpret.InterpretedSearch;
import dev.regop.search.Match;
import dev.regop.search.Subject;
import dev.regop.search.scratch.GaveUp;
import dev.regop.search.scratch.Workspace;
import org.jspecify.annotations.Nullable;

/** Takes the searches that a backtracker gives up: the lazy DFA where it suits, or else the interpreter with its memo. */
final class LinearEngines {
    private final ColdPlan cold;
    private final Program memoising;
    private final @Nullable Dfa dfa;
    private final @Nullable String whyNoDfa;

    LinearEngines(ColdPlan cold) {
        this.cold = cold;
        Node root = cold.automaton();
        memoising = cold.studied().program(Program.Form.MEMOISING);
        whyNoDfa = cold.options().uses(Technique.DFA) ? Dfa.whyNot(root) : "it is switched off";
        dfa = whyNoDfa == null ? new Dfa(root, cold.starts(), Input.CHAR_SEQUENCE) : null;
    }

    long search(Subject subject, int start, int[] groups, Workspace workspace) {
        long span = dfa == null
                ? Dfa.GAVE_UP
                : dfa.search(
                        subject.text,
                        subject.from,
                        subject.to,
                        subject.bounds,
                        start,
                        subject.lastEnd,
                        workspace.begin(start, 0));
        if (span == Dfa.GAVE_UP) {
            return withMemo(subject, start, groups, workspace);
        }
        if (span == Match.NONE || cold.tree().groupCount() == 0) {
            return span;
        }
        // The DFA knows no groups. A backtracker finds the same match from its start, and usually with no trouble.
        int matchStart = Match.start(span);
        try {
            return cold.interpret(subject, matchStart, groups, workspace.begin(matchStart, cold.stepsPerUnit()));
        } catch (GaveUp rereadsTooMuch) {
            return withMemo(subject, matchStart, groups, workspace);
        }
    }

    private long withMemo(Subject subject, int start, int[] groups, Workspace workspace) {
        return new InterpretedSearch(memoising, cold.starts())
                .search(subject, start, groups, workspace.begin(start, 0));
    }

    String describe() {
        return whyNoDfa == null
                ? "the lazy DFA, then the interpreter with its memo"
                : "the interpreter with its memo; no DFA because " + whyNoDfa;
    }
}
