package dev.regop.runtime.searcher.interpret;

import dev.regop.ir.program.Op;
import dev.regop.ir.program.Program;
import dev.regop.ir.program.Regop;
import dev.regop.ir.study.Study;
import dev.regop.ir.text.Anchor;
import dev.regop.ir.tree.Node;
import dev.regop.search.Goal;
import dev.regop.search.Match;
import dev.regop.search.Searcher;
import dev.regop.search.StartSearch;
import dev.regop.search.Starts;
import dev.regop.search.Subject;
import dev.regop.search.scratch.Kept;
import dev.regop.search.scratch.Workspace;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A search by the interpreter: the start search proposes positions, and the interpreter tries each. */
public final class InterpretedSearch implements Searcher {
    private final Study study;
    private final Program.Form form;
    private final StartSearch starts;
    private final int stepsPerUnit;
    private final Goal goal;

    // Made when there is first a start to try. Threads may race; each gets a whole one, since its fields are final.
    private @Nullable Program program;

    public InterpretedSearch(Study study, Program.Form form, StartSearch starts, int stepsPerUnit, Goal goal) {
        this.study = study;
        this.form = form;
        this.starts = starts;
        this.stepsPerUnit = stepsPerUnit;
        this.goal = goal;
    }

    @Override
    public long search(Subject subject, int start, int[] groups, Workspace workspace) {
        Starts candidates = new Starts(starts, subject, start);
        int first = candidates.next(start);
        if (first < 0) {
            return Match.NONE;
        }
        Program made = program();
        workspace.begin(start, stepsPerUnit);
        if (form != Program.Form.MEMOISING) {
            return run(new Interpreter(made, subject, workspace, null), subject, candidates, first, groups);
        }
        // One that a search leaves by an exception is half changed, and is not put back.
        Map<Object, Kept<?>> memories = subject.memories;
        Kept<?> kept = memories == null ? null : memories.remove(this);
        Memo earlier = kept != null && kept.get() instanceof Memo it && it.resumeAt(first) ? it : null;
        Memo memo = earlier != null ? earlier : new Memo(made);
        long match;
        try {
            match = run(new Interpreter(made, subject, workspace, memo), subject, candidates, first, groups);
        } finally {
            memo.budget.close();
        }
        if (memories != null && match != Match.NONE && (earlier != null || !looksBackAtLastMatch(made))) {
            memo.noteMatchEnd(Match.end(match));
            memories.put(
                    this, (kept != null && earlier != null ? kept : new Kept<>(memo)).weighing(memo.budget.used()));
        } else if (kept != null) {
            kept.drop();
        }
        return match;
    }

    @Override
    public void prepare() {
        program();
    }

    private Program program() {
        Program made = program;
        if (made == null) {
            made = Program.of(study, form);
            program = made;
        }
        return made;
    }

    /** Whether a lookbehind asks for {@code \G}. What has failed in one search may then succeed in the next. */
    private static boolean looksBackAtLastMatch(Program program) {
        for (int index = 1; index < program.size(); index++) {
            Regop regop = program.at(index);
            if (regop.place.inLookbehind()
                    && regop.op == Op.ANCHOR
                    && ((Node.Assertion) regop.node).anchor() == Anchor.LAST_MATCH_END) {
                return true;
            }
        }
        return false;
    }

    long run(Interpreter interpreter, Subject subject, Starts candidates, int first, int[] groups) {
        for (int start = first; start >= 0; ) {
            subject.failedBefore = start;
            int end = interpreter.matchAt(start);
            if (end >= 0 && goal != Goal.FIRST_MATCH) {
                return Match.of(start, furthestEnd(interpreter, end, subject.to));
            }
            if (end >= 0) {
                interpreter.copyGroups(groups);
                return Match.of(start, end);
            }
            int tried = interpreter.ruledOut(start, starts.bumpsAlong());
            start = tried < subject.to ? candidates.next(tried + 1) : -1;
        }
        return Match.NONE;
    }

    private int furthestEnd(Interpreter interpreter, int firstEnd, int to) {
        int furthest = firstEnd;
        for (int end = firstEnd;
                end >= 0 && (end < to || goal == Goal.EVERY_MATCH);
                furthest = Math.max(furthest, end)) {
            end = interpreter.nextMatch();
        }
        return furthest;
    }
}
