package dev.regop.runtime.searcher.interpret;

import dev.regop.ir.program.Program;
import dev.regop.ir.tree.Rules;
import dev.regop.search.Match;
import dev.regop.search.StartSearch;
import dev.regop.search.Starts;
import dev.regop.search.Subject;
import dev.regop.search.scratch.Workspace;
import org.jspecify.annotations.Nullable;

/** A search by the interpreter: the start search proposes positions, and the interpreter tries each. */
public final class InterpretedSearch {
    private final Program program;
    private final StartSearch starts;

    public InterpretedSearch(Program program, StartSearch starts) {
        this.program = program;
        this.starts = starts;
    }

    public long search(Subject subject, int start, int[] groups, Workspace workspace) {
        return run(subject, start, groups, workspace, null);
    }

    /** Runs the search for what it notes about the end of the input. */
    public Replay replay(Subject subject, int start, Workspace workspace) {
        Interpreter interpreter = new Interpreter(program, subject, workspace);
        long match = run(subject, start, new int[2 * program.groupCount()], workspace, interpreter);
        if (match != Match.NONE && program.rules().choice() != Rules.Choice.FIRST) {
            // More input matters if it could make any other way of matching longer.
            furthestEnd(interpreter, Match.end(match), Integer.MAX_VALUE);
        }
        return new Replay(match != Match.NONE, interpreter.hitEnd(), interpreter.requireEnd());
    }

    /** Where the longest match that begins at {@code start} ends, or -1. */
    public int longestEnd(Subject subject, int start, Workspace workspace) {
        Interpreter interpreter = new Interpreter(program, subject, workspace);
        return furthestEnd(interpreter, interpreter.matchAt(start), subject.to);
    }

    private static int furthestEnd(Interpreter interpreter, int firstEnd, int enough) {
        int furthest = firstEnd;
        for (int end = firstEnd; end >= 0 && end < enough; furthest = Math.max(furthest, end)) {
            end = interpreter.nextMatch();
        }
        return furthest;
    }

    /** What a search noted about the end of the input. */
    public record Replay(boolean matched, boolean hitEnd, boolean requireEnd) {}

    long run(Subject subject, int origin, int[] groups, Workspace workspace, @Nullable Interpreter given) {
        Interpreter interpreter = given;
        Starts candidates = new Starts(starts, subject, origin);
        for (int start = candidates.next(origin); start >= 0; ) {
            // Most searches of a rule list end before this point, and need no interpreter.
            interpreter = interpreter != null ? interpreter : new Interpreter(program, subject, workspace);
            int end = interpreter.matchAt(start);
            if (end >= 0) {
                interpreter.copyGroups(groups);
                return Match.of(start, end);
            }
            int tried = interpreter.ruledOut(start, starts.bumpsAlong());
            start = tried < subject.to ? candidates.next(tried + 1) : -1;
        }
        return Match.NONE;
    }
}
